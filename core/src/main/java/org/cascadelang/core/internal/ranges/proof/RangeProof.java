package org.cascadelang.core.internal.ranges.proof;

import java.util.List;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.problem.ControlLaw;

/** A claim that has passed the {@link RangeChecker}, which alone can make one. */
public final class RangeProof {
    private final Network network;
    private final RangeClaim claim;
    private final ControlLaw law;
    private final double fraction;

    RangeProof(Network network, RangeClaim claim, ControlLaw law, double fraction) {
        this.network = network;
        this.claim = claim;
        this.law = law;
        this.fraction = fraction;
    }

    /** Returns whether some proofs show all that a network's design asks of these gains, over the whole ranges. */
    public static boolean cover(List<RangeProof> proofs, Network network, ControlLaw law) {
        return RangeClaim.of(network).stream()
                .allMatch(due -> proofs.stream()
                        .anyMatch(proof -> proof.fraction == 1
                                && proof.claim.equals(due)
                                && proof.law.equals(law)
                                && proof.network.equals(network)));
    }
}
