package org.cascadelang.core.analysis;

import java.util.OptionalDouble;
import org.cascadelang.core.internal.support.Decimals;

/**
 * How slowly the controllers may run. The loop is stable at this sampling period and at every shorter one, if all
 * states are sampled at once and the controls are applied without delay.
 *
 * @param kind how much is known of longer periods
 * @param period infinite if there is no limit, and 0 if none is known
 */
public record PeriodLimit(Kind kind, double period) {
    /** Every period is stable. */
    public static final PeriodLimit UNLIMITED = new PeriodLimit(Kind.UNLIMITED, Double.POSITIVE_INFINITY);

    /** Nothing is proved. */
    public static final PeriodLimit UNKNOWN = new PeriodLimit(Kind.UNKNOWN, 0);

    private static final String ASSUMPTION = "with simultaneous sampling and no delay";

    /** Returns the period where it is a number. */
    public OptionalDouble maxPeriod() {
        return kind == Kind.EXACT || kind == Kind.BOUND ? OptionalDouble.of(period) : OptionalDouble.empty();
    }

    /** Returns whether the loop is known to be stable at this period and at all shorter ones. */
    public boolean covers(double wanted) {
        return wanted <= period;
    }

    /** Returns one sentence for users, with the assumption. */
    public String describe() {
        return switch (kind) {
            case EXACT -> "The loop is stable at sampling periods up to " + digits() + ", " + ASSUMPTION + ".";
            case BOUND ->
                "The loop is stable at sampling periods up to at least " + digits() + " (a bound), " + ASSUMPTION + ".";
            case UNLIMITED -> "The loop is stable at every sampling period, " + ASSUMPTION + ".";
            case DESIGN_ONLY -> "The controllers are proved for the design's period, and for no other.";
            case UNKNOWN -> "No sampling period is proved safe for this loop.";
        };
    }

    private String digits() {
        return Decimals.text(period, 15);
    }

    /** How much is known of longer periods. */
    public enum Kind {
        /** The loop is unstable at a period a few per cent longer. */
        EXACT,
        /** Longer periods may be stable too. */
        BOUND,
        /** Every period is stable. */
        UNLIMITED,
        /** The loop has delays, ranges or controllers with states, and is proved at the design's period alone. */
        DESIGN_ONLY,
        /** Nothing is proved: a part of the loop belongs to another owner, or no bound was found. */
        UNKNOWN
    }
}
