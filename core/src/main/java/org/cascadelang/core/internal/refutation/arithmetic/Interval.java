package org.cascadelang.core.internal.refutation.arithmetic;

import org.cascadelang.core.Matrix;

/** A range that surely holds a real number: each operation rounds outwards. Every test fails on NaN. */
public record Interval(double low, double high) {
    public static final Interval ZERO = of(0);

    /** {@link Rational#value} cuts two terms to 62 bits, rounds them and divides: three roundings and a little. */
    private static final double CONVERSION = 0x1p-50;

    public static Interval of(double exact) {
        return new Interval(exact, exact);
    }

    public static Interval of(Rational exact) {
        double value = exact.value();
        return exact.isZero() ? ZERO : of(value).widened(CONVERSION * Math.abs(value) + Double.MIN_NORMAL);
    }

    public Interval widened(double radius) {
        return radius == 0 ? this : plus(new Interval(-Math.abs(radius), Math.abs(radius)));
    }

    public Interval plus(Interval other) {
        return outwards(low + other.low, high + other.high);
    }

    public Interval minus(Interval other) {
        return outwards(low - other.high, high - other.low);
    }

    public Interval times(double factor) {
        return factor < 0 ? outwards(high * factor, low * factor) : outwards(low * factor, high * factor);
    }

    public Interval times(Interval other) {
        Interval first = times(other.low);
        Interval second = times(other.high);
        return new Interval(Math.min(first.low, second.low), Math.max(first.high, second.high));
    }

    /** Adds this multiple of a row of a matrix to a sum. */
    public void addTimesRow(Matrix source, int row, Interval[] sum) {
        for (int j = 0; j < sum.length && !isZero(); j++) {
            sum[j] = sum[j].plus(times(source.get(row, j)));
        }
    }

    public Interval over(double divisor) {
        return divisor < 0 ? outwards(high / divisor, low / divisor) : outwards(low / divisor, high / divisor);
    }

    /** Returns a bound on the absolute value. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public boolean isZero() {
        return low == 0 && high == 0;
    }

    public boolean isPositive() {
        return low > 0 && high < Double.POSITIVE_INFINITY;
    }

    private static Interval outwards(double low, double high) {
        return new Interval(Math.nextDown(low), Math.nextUp(high));
    }
}
