package org.cascadelang.core.internal.synthesis;

import java.util.function.IntToDoubleFunction;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.Strategy;
import org.cascadelang.core.internal.model.Rates;

/**
 * How one attempt at a design is made.
 *
 * @param thrift 1 for ordinary gains, and more for gentler ones that leave less margin
 * @param toleranceShare how much of the tolerance of the goal {@code passive} the design may use up
 */
public record Tuning(Strategy strategy, double thrift, double toleranceShare) {
    /** A subsystem without any rate gets no tolerance from the checker, but the solver needs an interior. */
    private static final double NOMINAL_RATE = 1e-9;

    /** Below this share of its links' rate, a subsystem's own leaves too thin a set of solutions. */
    private static final double USABLE = 1e-3;

    public static Tuning of(Network network) {
        return new Tuning(network.design().strategy(), 1, 0.5);
    }

    public Tuning with(Strategy other) {
        return new Tuning(other, thrift, toleranceShare);
    }

    public Tuning withThrift(double other) {
        return new Tuning(strategy, other, toleranceShare);
    }

    public Tuning withToleranceShare(double other) {
        return new Tuning(strategy, thrift, other);
    }

    /** Prefers a subsystem's own rate, so that appending a neighbour does not change its step. */
    IntToDoubleFunction localTolerance(Network network) {
        if (network.design().goal() != Goal.PASSIVE) {
            return node -> 0;
        }
        Rates rates = new Rates(network);
        return node -> tolerance(rates.own(node) > USABLE * rates.of(node) ? rates.own(node) : rates.of(node));
    }

    double wholeTolerance(Network network) {
        return network.design().goal() == Goal.PASSIVE ? tolerance(new Rates(network).least()) : 0;
    }

    private double tolerance(double rate) {
        return toleranceShare * Rates.TOLERANCE * (rate > 0 ? rate : NOMINAL_RATE);
    }
}
