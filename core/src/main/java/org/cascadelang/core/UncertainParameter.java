package org.cascadelang.core;

import java.math.BigDecimal;

/**
 * A constant of the plant that is known only to lie in a range, both ends included.
 *
 * @param name unique in a network
 * @param low the least value
 * @param high the greatest value
 * @param nominal the value of the nominal plant
 * @param origin where it was stated, such as {@code line 12}, for messages. It may be empty
 */
public record UncertainParameter(String name, double low, double high, double nominal, String origin) {
    /** Checks that the three values are finite and in order. */
    public UncertainParameter {
        if (!(low <= nominal && nominal <= high && Double.isFinite(high - low))) {
            throw new IllegalArgumentException(
                    name + " needs finite low <= nominal <= high, but has " + low + ", " + nominal + ", " + high);
        }
    }

    /** Returns one that takes any value from low to high. */
    public static UncertainParameter between(String name, double low, double high, double nominal) {
        return new UncertainParameter(name, low, high, nominal, "");
    }

    /** Returns one that is within a fraction of its nominal value. */
    public static UncertainParameter tolerance(String name, double nominal, double fraction) {
        // In decimals, so that 2e-3 and 20 % end at the very double that 2.4e-3 is.
        BigDecimal middle = BigDecimal.valueOf(nominal);
        BigDecimal reach = middle.abs().multiply(BigDecimal.valueOf(fraction));
        return between(
                name, middle.subtract(reach).doubleValue(), middle.add(reach).doubleValue(), nominal);
    }

    /** Returns whether a value is in the range. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
