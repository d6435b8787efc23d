package org.cascadelang.core.internal.wording;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Severity;

/** What the engine says, besides its proofs. The names are stable, and docs/diagnostics.md explains each. */
public enum FindingCode {
    NO_STORAGE(Severity.ERROR),
    LOCAL_CONFLICT(Severity.ERROR),
    UNPROVED_CONFLICT(Severity.ERROR),
    STEP_FAILED(Severity.ERROR),
    GAIN_BOUND(Severity.ERROR),
    PINNED_GAIN_BOUND(Severity.ERROR),
    PERIOD_TOO_LONG(Severity.ERROR),
    PERIOD_UNKNOWN(Severity.ERROR),
    UNSEEN_MODE(Severity.ERROR),
    NO_OBSERVER(Severity.ERROR),
    INVALID_DESIGN(Severity.ERROR),
    NOT_SETTLING(Severity.ERROR),
    LOCK_MISMATCH(Severity.ERROR),
    GROWING_MODE(Severity.ERROR),
    LOST_PRECISION(Severity.ERROR),
    STORAGE_RANGE(Severity.ERROR),
    TOO_DENSE(Severity.ERROR),
    UNSTABLE_IN_RANGE(Severity.ERROR),
    RANGES_UNPROVED(Severity.ERROR),
    TIME_LIMIT(Severity.ERROR),
    NEEDS_UPSTREAM(Severity.ERROR),
    HANDOFF_MISMATCH(Severity.ERROR),
    OUTDATED_REPLY(Severity.ERROR),
    REPLY_FAILS(Severity.ERROR),
    LOCKED_NEIGHBOUR_GAIN(Severity.WARNING),
    POORLY_DAMPED(Severity.WARNING),
    THIN_MARGIN(Severity.WARNING),
    COST_RATIO(Severity.INFO),
    REPAIRED(Severity.INFO),
    NO_FEEDBACK_NEEDED(Severity.INFO),
    PASSIVE_TOLERANCE(Severity.INFO),
    WITHIN_LIMITS(Severity.INFO),
    RANGES_PROVED(Severity.INFO),
    CROSS_STORAGE(Severity.INFO),
    RESTS_ON_HANDOFF(Severity.INFO),
    RESTS_ON_REPLY(Severity.INFO);

    private final Severity severity;

    FindingCode(Severity severity) {
        this.severity = severity;
    }

    /** Returns the spelling in messages, such as {@code local-conflict}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Finding about(List<String> subsystems, String message) {
        return new Finding(severity, id(), message, subsystems, Optional.empty());
    }

    Finding aboutAll(String message) {
        return about(List.of(), message);
    }
}
