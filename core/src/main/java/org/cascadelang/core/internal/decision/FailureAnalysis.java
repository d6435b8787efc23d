package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.cascadelang.core.Design;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.Conflict;
import org.cascadelang.core.internal.synthesis.FullStorage;
import org.cascadelang.core.internal.synthesis.StepCache;
import org.cascadelang.core.internal.synthesis.SynthesisFailure;
import org.cascadelang.core.internal.synthesis.SynthesisFailure.Kind;

/** Gives a failed search the strongest verdict that its evidence supports, with the reason and a way out. */
final class FailureAnalysis {
    private record Reasoned(Verdict verdict, List<Finding> reasons) {
        Reasoned(Verdict verdict, Finding reason) {
            this(verdict, List.of(reason));
        }
    }

    /** The most subsystems that a suggested command lists. */
    private static final int MOST_NAMED = 6;

    private final CertificateSearch search;
    private final Network network;
    private final Cancellation cancellation;

    FailureAnalysis(CertificateSearch search, Cancellation cancellation) {
        this.search = search;
        this.cancellation = cancellation;
        network = search.network;
    }

    /** @param cache for the search for a weaker goal */
    Decision of(Attempt failed, StepCache cache) {
        Reasoned found = reason(failed);
        Optional<Goal> reachable = reachableGoal(cache);
        String unlocking = unlocking(found.reasons());
        List<Finding> findings = found.reasons().stream()
                .map(reason -> new Finding(
                        reason.severity(),
                        reason.code(),
                        unlocking + reason.message() + goalAdvice(reachable),
                        reason.subsystems(),
                        reachable))
                .toList();
        return new Decision(found.verdict(), Optional.empty(), Stages.reachedBy(failed.synthesis()), findings);
    }

    private Reasoned reason(Attempt failed) {
        if (!search.proofs().isEmpty()) {
            return new Reasoned(Verdict.IMPOSSIBLE, search.proofs());
        }
        Reasons reasons = new Reasons(network);
        SynthesisFailure failure = failed.failure();
        if (failure == null) {
            return new Reasoned(Verdict.UNDECIDED, reasons.undecided(failed.rejection()));
        }
        boolean isConflict = failure.kind() == Kind.CONFLICT;
        if (!isConflict && failure.kind() != Kind.PRECISION) {
            return new Reasoned(Verdict.UNDECIDED, reasons.undecided(failure));
        }
        Conflict conflict = isConflict
                ? failed.synthesis().conflict(failure)
                : new Conflict(failure.subsystems(), OptionalDouble.empty());
        if (isRefutedForAnyStorage()) {
            return new Reasoned(Verdict.IMPOSSIBLE, reasons.noStorage(conflict));
        }
        return isConflict
                ? new Reasoned(Verdict.NO_LOCAL_CERTIFICATE, reasons.localConflict(conflict))
                : new Reasoned(Verdict.UNDECIDED, reasons.undecided(failure));
    }

    private boolean isRefutedForAnyStorage() {
        Design design = network.design();
        Network asked = design.goal() == Goal.L2_GAIN && design.gamma().isEmpty() ? aimingAt(Goal.STABLE) : network;
        return FullStorage.applies(network) && new FullStorage(asked, cancellation).isRefuted();
    }

    private Network aimingAt(Goal goal) {
        return network.toBuilder().design(network.design().withGoal(goal)).build();
    }

    /** Returns the strongest weaker goal that is certified. With an upstream, the goal is not ours to change. */
    private Optional<Goal> reachableGoal(StepCache cache) {
        List<Goal> weaker = switch (network.design().goal()) {
            case STRICTLY_PASSIVE -> List.of(Goal.PASSIVE, Goal.STABLE);
            case PASSIVE -> List.of(Goal.STABLE);
            case L2_GAIN -> network.design().gamma().isPresent() ? List.of(Goal.STABLE) : List.of();
            case STABLE -> List.of();
        };
        return weaker.stream()
                .filter(goal -> network.upstream().isEmpty() && isCertified(aimingAt(goal), cache))
                .findFirst();
    }

    private boolean isCertified(Network variant, StepCache cache) {
        return new CertificateSearch(variant, cache, cancellation.quiet()).succeedsInTime();
    }

    private static String goalAdvice(Optional<Goal> reachable) {
        return reachable
                .map(goal -> " The weaker goal = " + goal.keyword() + " is certified for this network.")
                .orElse("");
    }

    /** Where the lock is what stands in the way, that is the first thing to say. */
    private String unlocking(List<Finding> reasons) {
        Lock lock = network.lock();
        if (lock.storage().isEmpty()) {
            return "";
        }
        List<String> locked = reasons.stream()
                .flatMap(reason -> reason.subsystems().stream())
                .filter(lock::pins)
                .distinct()
                .toList();
        String command = "cascade lock FILE --update";
        if (!locked.isEmpty()
                && locked.size() <= MOST_NAMED
                && lock.released().isEmpty()
                && isCertified(with(lock.releasing(locked)), new StepCache())) {
            // A shell would take the brackets of an index for a pattern.
            command += locked.stream()
                    .map(name -> name.contains("[") ? " \"" + name + "\"" : " " + name)
                    .collect(Collectors.joining());
        } else if (!isCertified(with(Lock.NONE), new StepCache())) {
            return "";
        }
        return "The locked gains" + (locked.isEmpty() ? "" : " of " + Wording.list(locked)) + " no longer meet the"
                + " goal; `" + command + "` designs new ones that do. ";
    }

    private Network with(Lock lock) {
        return network.toBuilder().lock(lock).build();
    }
}
