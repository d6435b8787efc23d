package org.cascadelang.core.internal.problem;

import org.cascadelang.core.Design;

/**
 * When the controllers of a sampled loop read and act. A delay within 1e-9 periods of a whole number counts as that.
 *
 * @param delay the time from sampling to actuation
 * @param linkDelay how old the values of neighbours may be
 */
public record LoopTiming(double period, double delay, double linkDelay) {
    /** Whole periods are counted in an int, so longer delays are refused before any proof. */
    public static final double MOST_PERIODS = 1e8;

    private static final double WHOLE = 1e-9;

    /** Returns the timing of a design that has a period. */
    public static LoopTiming of(Design design) {
        return new LoopTiming(design.period().orElseThrow(), design.delay(), design.linkDelay());
    }

    public LoopTiming withDelay(double other) {
        return new LoopTiming(period, other, linkDelay);
    }

    /** Returns the whole periods in the delay. */
    public int wholePeriods() {
        return (int) Math.floor(delay / period + WHOLE);
    }

    /** Returns the rest of the delay, which is less than a period. */
    public double fraction() {
        double rest = delay - wholePeriods() * period;
        return rest > WHOLE * period ? rest : 0;
    }

    /** Returns how many periods old the values of neighbours may be. */
    public int oldestLink() {
        return (int) Math.ceil(linkDelay / period - WHOLE);
    }
}
