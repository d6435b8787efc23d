package org.cascadelang.core.internal.ranges.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.problem.Sensing;
import org.cascadelang.core.internal.problem.SupplyRate;

/**
 * One inequality {@code dV/dt < supply - decay x'Qx} that is to hold for all values in the ranges.
 *
 * @param supply empty if the ports do not matter
 * @param mostTolerance the largest rate that the tolerance of the goal {@code passive} may be; 0 for a strict claim
 * @param isSampled whether it is about the loop with the design's period and delays
 */
public record RangeClaim(Optional<SupplyRate> supply, double decay, double mostTolerance, boolean isSampled) {
    /** An index is proved with a tolerance of this share of the slowest subsystem's rate. */
    private static final double INDEX_TOLERANCE = 1e-8;

    /** Returns the claim that every motion dies out, at least at this rate. */
    public static RangeClaim stable(double decay) {
        return new RangeClaim(Optional.empty(), decay, 0, false);
    }

    /** Returns all that a design asks of a loop, its goal first. A goal {@code l2Gain} must have its bound. */
    public static List<RangeClaim> of(Network network) {
        Design design = network.design();
        // Squaring the bound must not round it up.
        Claim goal = Claim.of(
                design.gamma().isPresent() ? design.withGamma(design.gamma().getAsDouble() * (1 - 1e-15)) : design);
        boolean mustSettle = Sensing.mustSettle(network);
        // As for one plant, the tolerance must be negligible beside the decay before it may help an index.
        boolean hasIndex = design.inputIndex() > 0 || design.outputIndex() > 0;
        boolean needsRoom = hasIndex
                && !goal.isStrict()
                && network.subsystems().stream()
                        .anyMatch(each -> each.regulated().size() > 0);
        double room = needsRoom ? INDEX_TOLERANCE * new LeastRates(network).least() / PassivityTolerance.NEGLIGIBLE : 0;
        double tolerance = goal.isStrict() ? 0 : PassivityTolerance.cap(design, () -> room);
        List<RangeClaim> claims = new ArrayList<>();
        claims.add(new RangeClaim(goal.supply(), design.decay(), tolerance, false));
        if (goal.admitsGrowth() || (mustSettle && tolerance > 0)) {
            claims.add(stable(Math.max(design.decay(), room)));
        }
        if (design.period().isPresent()) {
            claims.add(new RangeClaim(Optional.empty(), 0, 0, true));
        }
        return claims;
    }

    /** Returns whether it leaves room for a motion that does not die out. */
    public boolean isTolerant() {
        return mostTolerance > 0;
    }

    List<Gain> gainsOf(ControlLaw law) {
        return isSampled ? law.sampledGains() : law.gains();
    }
}
