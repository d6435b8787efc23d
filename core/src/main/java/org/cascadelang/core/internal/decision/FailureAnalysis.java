package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.refutation.DriftSearch;
import org.cascadelang.core.internal.refutation.DualSearch;
import org.cascadelang.core.internal.refutation.ProvedObstruction;
import org.cascadelang.core.internal.refutation.check.Refutation;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.Conflict;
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
        List<ProvedObstruction> proofs = search.proofs().isEmpty()
                        && failed.mayLackDigits()
                        && network.design().goal() == Goal.PASSIVE
                ? DriftSearch.find(network, cancellation)
                : search.proofs();
        if (!proofs.isEmpty()) {
            List<String> names = proofs.stream()
                    .flatMap(proof -> proof.obstruction().subsystems().stream())
                    .distinct()
                    .sorted()
                    .map(index -> network.subsystems().get(index).name())
                    .toList();
            return new Reason.Obstructed(proofs, names);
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
        Optional<Reason> refuted = refute(conflict, isConflict);
        if (refuted.isEmpty()
                && conflict.subsystems().size() < failure.subsystems().size()) {
            // The smallest set may fail by too little for a proof.
            refuted = new DualSearch(network, cancellation)
                    .againstLocalStorage(failure.subsystems())
                    .map(found ->
                            new Reason.Refuted(found, new Conflict(failure.subsystems(), OptionalDouble.empty())));
        }
        return refuted.orElseGet(() -> isConflict ? new Reason.Unproved(conflict) : new Reason.Stopped(failure));
    }

    /** Tries the strongest verdict first, and for it the smallest set. */
    private Optional<Reason> refute(Conflict conflict, boolean isConflict) {
        DualSearch dual = new DualSearch(network, cancellation);
        List<String> some = conflict.subsystems();
        List<String> all = network.subsystems().stream().map(Subsystem::name).toList();
        Optional<Refutation> proof = some.isEmpty() ? Optional.empty() : dual.againstAnyStorage(some);
        if (proof.isEmpty() && some.size() < all.size()) {
            proof = dual.againstAnyStorage(all);
        }
        if (proof.isEmpty() && isConflict && network.nodes().size() > 1) {
            proof = dual.againstLocalStorage(some);
        }
        return proof.map(found -> new Reason.Refuted(found, conflict));
    }
}
