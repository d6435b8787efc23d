package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.Conflict;
import org.cascadelang.core.internal.synthesis.FullStorage;
import org.cascadelang.core.internal.synthesis.SynthesisFailure;

/** Gives a failed search the strongest reason that its evidence supports. */
final class FailureAnalysis {
    private final CertificateSearch search;
    private final Network network;
    private final Cancellation cancellation;

    FailureAnalysis(CertificateSearch search, Cancellation cancellation) {
        this.search = search;
        this.cancellation = cancellation;
        network = search.network;
    }

    Reason of(Attempt failed) {
        if (!search.proofs().isEmpty()) {
            List<String> names = search.proofs().stream()
                    .flatMap(proof -> proof.subsystems().stream())
                    .distinct()
                    .sorted()
                    .map(index -> network.subsystems().get(index).name())
                    .toList();
            return new Reason.Obstructed(search.proofs(), names);
        }
        SynthesisFailure failure = failed.failure();
        if (failure == null) {
            return new Reason.NotPassed(failed.rejection());
        }
        boolean isConflict = failure.kind() == SynthesisFailure.Kind.CONFLICT;
        if (!isConflict && failure.kind() != SynthesisFailure.Kind.PRECISION) {
            return new Reason.Stopped(failure);
        }
        Conflict conflict = isConflict
                ? failed.synthesis().conflict(failure)
                : new Conflict(failure.subsystems(), OptionalDouble.empty());
        if (isRefutedForAnyStorage()) {
            return new Reason.NoStorage(conflict);
        }
        return isConflict ? new Reason.LocalConflict(conflict) : new Reason.Stopped(failure);
    }

    private boolean isRefutedForAnyStorage() {
        Design design = network.design();
        Network asked = Claim.of(design).isOpen() ? NetworkEdits.under(network, design.withGoal(Goal.STABLE)) : network;
        return FullStorage.applies(network) && new FullStorage(asked, cancellation).isRefuted();
    }
}
