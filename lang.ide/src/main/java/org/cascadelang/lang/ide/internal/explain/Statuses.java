package org.cascadelang.lang.ide.internal.explain;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.ide.frontend.DocumentStatus;

/** Says in a few words how a file stands. */
public final class Statuses {
    /** Of a version that was replaced before it had been checked, or is being solved. */
    public static final DocumentStatus SOLVING =
            new DocumentStatus(Optional.empty(), true, "solving", "The text has no errors.");

    static final DocumentStatus STOPPED =
            withoutVerdict("not solved", "The solver was stopped. An edit starts it again.");

    private Statuses() {}

    static DocumentStatus checked(Evaluation evaluation) {
        List<Problem> errors =
                evaluation.problems().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            String first = "Line " + errors.get(0).anchor().line() + ": "
                    + errors.get(0).message();
            return new DocumentStatus(
                    Optional.of(Verdict.INVALID), false, "invalid, " + Wording.count(errors.size(), "error"), first);
        }
        return evaluation.network().isPresent()
                ? SOLVING
                : withoutVerdict("no subsystems", "Other files can import the params and models of this one.");
    }

    static DocumentStatus solved(Result result, Optional<PeriodLimit> period) {
        String label = switch (result.verdict()) {
            case CERTIFIED -> "certified " + achieved(result);
            case NO_LOCAL_CERTIFICATE -> "no local certificate";
            default -> result.verdict().keyword();
        };
        String detail = result.isCertified()
                ? proof(result) + period.map(limit -> " " + limit.describe()).orElse("")
                : result.findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .map(Finding::message)
                        .findFirst()
                        .orElse("");
        return new DocumentStatus(Optional.of(result.verdict()), false, label, detail);
    }

    static DocumentStatus tuning(Result first) {
        return new DocumentStatus(
                Optional.of(first.verdict()),
                true,
                "certified " + achieved(first) + ", tuning",
                "A first design passed the independent check. Its gains are being tuned to the cost.");
    }

    static DocumentStatus fault(Throwable cause) {
        return cause instanceof OutOfMemoryError
                ? withoutVerdict("out of memory", "Java ran out of memory. Give it more with the option -Xmx.")
                : withoutVerdict("internal error", "Cascade failed on this text. Please report it: " + cause);
    }

    private static DocumentStatus withoutVerdict(String label, String detail) {
        return new DocumentStatus(Optional.empty(), false, label, detail);
    }

    private static String achieved(Result result) {
        return switch (result.network().design().goal()) {
            case STRICTLY_PASSIVE -> "strictly passive";
            case PASSIVE -> "passive";
            case STABLE -> "stable";
            case L2_GAIN -> "L2 gain below " + Wording.upperBound(result.gamma().orElseThrow());
        };
    }

    private static String proof(Result result) {
        return "The certificate passed the independent check, with " + feedback(result) + "."
                + pinned(result.network());
    }

    private static String pinned(Network network) {
        long pinned = network.subsystems().stream()
                .filter(subsystem -> network.lock().pins(subsystem.name()))
                .count();
        return pinned == 0 ? "" : " The lock file pins the gains of " + Wording.count(pinned, "subsystem") + ".";
    }

    /** Returns how many subsystems have gains, as in "3 controllers". */
    static String feedback(Result result) {
        long controllers = result.gains().stream().map(Gain::to).distinct().count();
        return controllers == 0 ? "no feedback" : Wording.count(controllers, "controller");
    }
}
