package org.cascadelang.core.internal.synthesis;

import java.util.function.IntToDoubleFunction;
import org.cascadelang.core.Network;
import org.cascadelang.core.Strategy;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.PassivityTolerance;

/**
 * How one attempt at a design is made.
 *
 * @param effortWeight 1 for ordinary gains, and more for gentler ones that leave less margin
 * @param toleranceShare how much of the tolerance of the goal {@code passive} the design may use up
 */
public record SynthesisOptions(Strategy strategy, double effortWeight, double toleranceShare) {
    /** A subsystem without any rate gets no tolerance from the checker, but the solver needs an interior. */
    private static final double NOMINAL_RATE = 1e-7;

    /** The most tolerance that such a subsystem is solved with. */
    static final double NOMINAL_TOLERANCE = NOMINAL_RATE * PassivityTolerance.TOLERANCE;

    /** Below this share of its links' rate, a subsystem's own leaves too thin a set of solutions. */
    private static final double USABLE = 1e-3;

    public static SynthesisOptions of(Network network) {
        return new SynthesisOptions(network.design().strategy(), 1, 0.5);
    }

    public SynthesisOptions with(Strategy other) {
        return new SynthesisOptions(other, effortWeight, toleranceShare);
    }

    public SynthesisOptions withEffortWeight(double other) {
        return new SynthesisOptions(strategy, other, toleranceShare);
    }

    public SynthesisOptions withToleranceShare(double other) {
        return new SynthesisOptions(strategy, effortWeight, other);
    }

    /** Prefers a subsystem's own rate, so that appending a neighbour does not change its step. */
    public IntToDoubleFunction localTolerance(Network network) {
        if (Claim.of(network.design()).isStrict()) {
            return node -> 0;
        }
        PassivityTolerance rates = new PassivityTolerance(network);
        return node -> tolerance(rates.own(node) > USABLE * rates.of(node) ? rates.own(node) : rates.of(node));
    }

    double wholeTolerance(Network network) {
        return Claim.of(network.design()).isStrict() ? 0 : tolerance(new PassivityTolerance(network).least());
    }

    private double tolerance(double rate) {
        return toleranceShare * PassivityTolerance.TOLERANCE * (rate > 0 ? rate : NOMINAL_RATE);
    }
}
