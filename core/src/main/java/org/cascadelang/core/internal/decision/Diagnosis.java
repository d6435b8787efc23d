package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.synthesis.Conflict;
import org.cascadelang.core.internal.synthesis.Impasse;
import org.cascadelang.core.internal.synthesis.Impasse.Kind;
import org.cascadelang.core.internal.synthesis.Trail;
import org.cascadelang.core.internal.synthesis.Watch;
import org.cascadelang.core.internal.synthesis.WholeStorage;

/** Gives a failed search the strongest verdict that its evidence supports, with the reason and a way out. */
final class Diagnosis {
    private record Reasoned(Verdict verdict, List<Finding> reasons) {
        Reasoned(Verdict verdict, Finding reason) {
            this(verdict, List.of(reason));
        }
    }

    private final Search search;
    private final Network network;
    private final Watch watch;

    Diagnosis(Search search, Watch watch) {
        this.search = search;
        this.watch = watch;
        network = search.network;
    }

    /** @param trail for the search for a weaker goal */
    Answer of(Attempt failed, Trail trail) {
        Reasoned found = reason(failed);
        Optional<Goal> reachable = reachableGoal(trail);
        List<Finding> findings = found.reasons().stream()
                .map(reason -> new Finding(
                        reason.severity(),
                        reason.code(),
                        reason.message() + lockAdvice(reason) + goalAdvice(reachable),
                        reason.subsystems(),
                        reachable))
                .toList();
        return new Answer(found.verdict(), Optional.empty(), Stages.reachedBy(failed.sweep()), findings);
    }

    private Reasoned reason(Attempt failed) {
        if (!search.proofs().isEmpty()) {
            return new Reasoned(Verdict.IMPOSSIBLE, search.proofs());
        }
        Reasons reasons = new Reasons(network);
        Impasse impasse = failed.impasse();
        if (impasse == null) {
            return new Reasoned(Verdict.UNDECIDED, reasons.undecided(failed.rejection()));
        }
        boolean isConflict = impasse.kind() == Kind.CONFLICT;
        if (!isConflict && impasse.kind() != Kind.PRECISION) {
            return new Reasoned(Verdict.UNDECIDED, reasons.undecided(impasse));
        }
        Conflict conflict = isConflict
                ? failed.sweep().conflict(impasse)
                : new Conflict(impasse.subsystems(), OptionalDouble.empty());
        if (isRefutedForAnyStorage(isConflict)) {
            return new Reasoned(Verdict.IMPOSSIBLE, reasons.noStorage(conflict));
        }
        return isConflict
                ? new Reasoned(Verdict.NO_LOCAL_CERTIFICATE, reasons.localConflict(conflict))
                : new Reasoned(Verdict.UNDECIDED, reasons.undecided(impasse));
    }

    private boolean isRefutedForAnyStorage(boolean isConflict) {
        if (network.nodes().size() == 1) {
            return isConflict;
        }
        Design design = network.design();
        Network asked = design.goal() == Goal.L2_GAIN && design.gamma().isEmpty() ? aimingAt(Goal.STABLE) : network;
        return WholeStorage.applies(network) && new WholeStorage(asked, watch).isRefuted();
    }

    private Network aimingAt(Goal goal) {
        return network.toBuilder().design(network.design().withGoal(goal)).build();
    }

    /** Returns the strongest weaker goal that is certified. With an upstream, the goal is not ours to change. */
    private Optional<Goal> reachableGoal(Trail trail) {
        List<Goal> weaker =
                switch (network.design().goal()) {
                    case STRICTLY_PASSIVE -> List.of(Goal.PASSIVE, Goal.STABLE);
                    case PASSIVE -> List.of(Goal.STABLE);
                    case L2_GAIN -> network.design().gamma().isPresent() ? List.of(Goal.STABLE) : List.of();
                    case STABLE -> List.of();
                };
        try {
            return weaker.stream()
                    .filter(goal -> network.upstream().isEmpty()
                            && new Search(aimingAt(goal), trail, watch.quiet())
                                    .run()
                                    .isCertified())
                    .findFirst();
        } catch (Watch.OutOfTime theVerdictStands) {
            return Optional.empty();
        }
    }

    private static String goalAdvice(Optional<Goal> reachable) {
        return reachable
                .map(goal -> " The weaker goal = " + goal.keyword() + " is certified for this network.")
                .orElse("");
    }

    private String lockAdvice(Finding reason) {
        List<String> locked =
                reason.subsystems().stream().filter(network.lock()::pins).toList();
        if (locked.isEmpty()) {
            return reason.subsystems().isEmpty() && !network.lock().gains().isEmpty()
                    ? " The locked gains were kept; `cascade lock --update` designs them anew."
                    : "";
        }
        return " The gains of " + Phrases.list(locked) + " are locked, and were kept; `cascade lock --update` designs"
                + " them anew.";
    }
}
