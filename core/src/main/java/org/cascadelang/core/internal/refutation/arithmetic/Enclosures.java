package org.cascadelang.core.internal.refutation.arithmetic;

import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.support.Interval;

/** Intervals around exact numbers, and the sums of them that the checks need. */
public final class Enclosures {
    /** {@link Rational#value} cuts two terms to 62 bits, rounds them and divides: three roundings and a little. */
    private static final double CONVERSION = 0x1p-50;

    private Enclosures() {}

    public static Interval of(Rational exact) {
        double value = exact.value();
        return exact.isZero()
                ? Interval.ZERO
                : Interval.of(value).widened(CONVERSION * Math.abs(value) + Double.MIN_NORMAL);
    }

    /** Adds a multiple of a row of a matrix to a sum. */
    public static void addTimesRow(Interval factor, Matrix source, int row, Interval[] sum) {
        for (int j = 0; j < sum.length && factor.magnitude() != 0; j++) {
            sum[j] = sum[j].plus(factor.times(source.get(row, j)));
        }
    }
}
