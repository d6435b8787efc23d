package org.cascadelang.core;

/**
 * The absolute values that a control can take. A certificate holds while no limit is reached.
 *
 * @param min the least, which may be minus infinity
 * @param max the greatest, which may be infinity
 */
public record Limit(double min, double max) {
    /** Allows every value. */
    public static final Limit NONE = new Limit(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Checks the order. */
    public Limit {
        if (!(min < max)) {
            throw new IllegalArgumentException("the lower limit " + min + " is not below the upper one, " + max);
        }
    }

    /** Returns whether the control can take this value. */
    public boolean contains(double value) {
        return min <= value && value <= max;
    }
}
