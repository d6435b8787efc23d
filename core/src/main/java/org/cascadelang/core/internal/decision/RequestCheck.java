package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.certificate.Admissibility;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;

/** Finds what no solving can overcome. */
final class RequestCheck {
    private RequestCheck() {}

    static Optional<Decision> refusal(Network network) {
        Optional<Handoff> mismatched =
                network.upstream().filter(upstream -> !Admissibility.agree(upstream, network.design()));
        if (mismatched.isPresent()) {
            return refused(Refusal.HANDOFF_MISMATCH, List.of(mismatched.get().name()));
        }
        if (network.design().period().isPresent() && !ClosedLoop.isWhole(network)) {
            return refused(Refusal.PERIOD_ACROSS_OWNERS, List.of());
        }
        return pinnedBeyondBound(network);
    }

    private static Optional<Decision> pinnedBeyondBound(Network network) {
        if (network.fixedGains().isEmpty()
                && network.lock().gains().isEmpty()
                && network.downstream().isEmpty()) {
            return Optional.empty();
        }
        List<String> names = new GainStructure(network)
                .pinnedBeyondBound().stream().map(Gain::to).distinct().toList();
        Optional<Handoff> closed =
                network.upstream().filter(upstream -> upstream.qBu().isZero() && names.contains(upstream.name()));
        if (closed.isPresent()) {
            return refused(
                    Refusal.PINNED_ON_CLOSED_UPSTREAM, List.of(closed.get().name()));
        }
        return names.isEmpty() ? Optional.empty() : refused(Refusal.PINNED_BEYOND_BOUND, names);
    }

    private static Optional<Decision> refused(Refusal refusal, List<String> subsystems) {
        return Optional.of(Decision.refused(refusal, subsystems));
    }
}
