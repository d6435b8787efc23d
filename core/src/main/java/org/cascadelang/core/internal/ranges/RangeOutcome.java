package org.cascadelang.core.internal.ranges;

import java.util.List;
import java.util.Map;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.ranges.proof.RangeProof;

/** How the search for a proof over ranges ended. */
public sealed interface RangeOutcome {
    /**
     * The checker has proved the claims for these gains.
     *
     * @param network the one that was asked about, with the bound that was found if it had none
     * @param atNominal the gains with the storage at the nominal values, which the nominal checker has yet to see
     */
    record Proved(Network network, ControlLaw law, Candidate atNominal, List<RangeProof> proofs)
            implements RangeOutcome {
        /** Returns whether the proofs show all that a network asks, for the very gains and bound of a candidate. */
        public boolean covers(Network asked, Candidate candidate) {
            Network bounded = asked.design().goal() == Goal.L2_GAIN
                            && asked.design().gamma().isEmpty()
                    ? NetworkEdits.under(
                            asked, asked.design().withGamma(candidate.gamma().orElseThrow()))
                    : asked;
            return RangeProof.cover(proofs, bounded, candidate.law());
        }
    }

    /**
     * There is no proof, which does not show that a claim is false.
     *
     * @param isSampled whether the claims about continuous time were proved, and only the sampled loop's was not
     * @param subsystems where the proof has gaps, if that is known
     * @param suspects values of some parameters at which it has them
     */
    record Unproved(Obstacle obstacle, boolean isSampled, List<String> subsystems, List<Map<String, Double>> suspects)
            implements RangeOutcome {}

    /** What stood in the way. */
    enum Obstacle {
        /** {@code C Bw} is not symmetric for all values, or some disturbances act alike. */
        PORTS,
        /** No storages were found for some values. */
        NO_STORAGE,
        /** The margin is too thin, or a unit has too many parameters, for the ranges to be covered. */
        TOO_MUCH_WORK
    }
}
