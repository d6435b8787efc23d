package org.cascadelang.lang.frontend.deploy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.Result;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.internal.deploy.HandoffFile;
import org.cascadelang.lang.internal.deploy.ReplyFile;

/**
 * A hand-off or a reply, ready to be sent to another owner.
 *
 * @param text that of the file
 * @param warning what its sender has still to do, or to know
 */
public record OwnerMessage(String text, Optional<String> warning) {
    /** The code of a reply's warning, and of the refusal of a hand-off without a lock. */
    public static final String NEEDS_LOCK = "needs-lock";

    /** The code of a hand-off's warning. */
    public static final String PERIOD_NOT_HANDED_OFF = "period-not-handed-off";

    private static final String NO_HANDOFF = "no-handoff";

    /** There is no such message to give. The text says why. */
    public static final class RefusedException extends Exception {
        private static final long serialVersionUID = 1L;

        private final String code;

        private RefusedException(String code, String message) {
            super(message);
            this.code = code;
        }

        /** Returns the diagnostic's code. */
        public String code() {
            return code;
        }
    }

    /**
     * Returns the hand-off of a certified result.
     *
     * @param howToLock a sentence without its full stop, which tells the user how to pin the gains
     * @throws RefusedException if there is none to give
     */
    public static OwnerMessage handoff(Result certified, String howToLock) throws RefusedException {
        Optional<String> unpinned = unpinned(certified, howToLock);
        if (unpinned.isPresent()) {
            throw new RefusedException(NEEDS_LOCK, "A hand-off is a promise, but " + unpinned.get() + " first.");
        }
        try {
            return new OwnerMessage(
                    HandoffFile.text(certified.handoff()),
                    certified.network().design().period().isEmpty()
                            ? Optional.empty()
                            : Optional.of(
                                    "A hand-off covers continuous time only. The proof at your period does not hold for the joined network, and the reply can be taken in only without a period."));
        } catch (IllegalStateException impossible) {
            throw new RefusedException(NO_HANDOFF, String.valueOf(impossible.getMessage()));
        }
    }

    /** Returns the reply to the upstream in the same way. */
    public static OwnerMessage reply(Result certified, String howToLock) throws RefusedException {
        try {
            return new OwnerMessage(
                    ReplyFile.text(certified.reply()),
                    unpinned(certified, howToLock)
                            .map(remedy -> "The previous owner will rely on this reply, but " + remedy + "."));
        } catch (IllegalStateException impossible) {
            throw new RefusedException(NO_HANDOFF, String.valueOf(impossible.getMessage()));
        }
    }

    private static Optional<String> unpinned(Result certified, String howToLock) {
        LockChanges changes = LockChanges.between(certified.network().lock(), List.of(), certified);
        List<String> names = Stream.concat(changes.changed().stream(), changes.added().stream())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("the gains of " + Wording.list(names) + " are not pinned. " + howToLock);
    }
}
