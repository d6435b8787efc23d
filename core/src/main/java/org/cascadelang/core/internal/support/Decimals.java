package org.cascadelang.core.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, the same in every locale. */
public final class Decimals {
    private Decimals() {}

    /** Returns a finite number with at most this many significant digits, such as {@code 0.208} or {@code 1.5e-7}. */
    public static String text(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < Math.max(digits, 6)) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Returns a setting with all the digits that its author can have written. */
    public static String asWritten(double value) {
        return text(value, 15);
    }

    /** Returns the nearest number with this many significant digits; an infinite one as it is. */
    public static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** Returns the next number that is 1, 2 or 5 times a power of ten. */
    public static double nextRound(double value) {
        int exponent = (int) Math.floor(Math.log10(value));
        for (int digit : new int[] {1, 2, 5}) {
            double round = BigDecimal.valueOf(digit, -exponent).doubleValue();
            if (round >= value * (1 - 1e-9)) {
                return round;
            }
        }
        return BigDecimal.valueOf(10, -exponent).doubleValue();
    }

    /** Returns a number of three significant digits that is not above this one. */
    public static double roundedDown(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3, RoundingMode.FLOOR))
                .doubleValue();
    }
}
