package org.cascadelang.core.internal.ranges.enclosure;

import java.util.function.UnaryOperator;
import org.cascadelang.core.internal.support.Interval;

/**
 * Encloses a function on a box: it is within {@code remainder} of {@code centre + sum slope_k e_k}, where e_k runs from
 * -1 to 1 along the k-th side, and it is in {@code range} too. The remainder takes up all rounding.
 */
final class AffineForm {
    /** Several roundings of each term of a result. */
    private static final double ROUNDING = 0x1p-49;

    /** Covers any underflow, and is large enough to cause none itself. */
    static final double UNDERFLOW = 0x1p-700;

    final double centre;
    final double[] slopes;
    final double remainder;
    final Interval range;

    /** @param size bounds the terms whose rounding the remainder does not hold yet */
    private AffineForm(double centre, double[] slopes, double remainder, double size, Interval range) {
        this.centre = centre;
        this.slopes = slopes;
        this.remainder = remainder + (1 + slopes.length) * ROUNDING * (remainder + size) + UNDERFLOW;
        Interval implied = Interval.of(centre).plus(Interval.of(-reach(), reach()));
        this.range = implied.isFinite() ? implied.intersection(range) : Interval.UNDEFINED;
    }

    /** Returns the form that knows only the range. */
    static AffineForm within(Interval range, int sides) {
        return new AffineForm(range.middle(), new double[sides], range.radius(), 0, range);
    }

    /** Returns the coordinate along one side of a box. */
    static AffineForm coordinate(Interval range, int side, int sides) {
        double[] slopes = new double[sides];
        slopes[side] = range.radius();
        return new AffineForm(range.middle(), slopes, 0, 0, range);
    }

    boolean isFinite() {
        return range.isFinite();
    }

    private double reach() {
        double sum = remainder;
        for (double slope : slopes) {
            sum += Math.abs(slope);
        }
        return sum * (1 + (1 + slopes.length) * ROUNDING);
    }

    /** Returns a bound on the sum of the sizes of its terms. */
    double size() {
        return Math.abs(centre) + reach();
    }

    AffineForm plus(AffineForm other) {
        return combined(1, other, range.plus(other.range));
    }

    AffineForm minus(AffineForm other) {
        return combined(-1, other, range.minus(other.range));
    }

    private AffineForm combined(int sign, AffineForm other, Interval bounds) {
        if (!bounds.isFinite()) {
            return only(bounds);
        }
        double[] sum = new double[slopes.length];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = slopes[k] + sign * other.slopes[k];
        }
        return new AffineForm(
                centre + sign * other.centre, sum, remainder + other.remainder, size() + other.size(), bounds);
    }

    AffineForm times(AffineForm other) {
        Interval bounds = range.times(other.range);
        if (!bounds.isFinite()) {
            return only(bounds);
        }
        double[] product = new double[slopes.length];
        for (int k = 0; k < product.length; k++) {
            product[k] = centre * other.slopes[k] + other.centre * slopes[k];
        }
        double rest = Math.abs(centre) * other.remainder + Math.abs(other.centre) * remainder + reach() * other.reach();
        return new AffineForm(centre * other.centre, product, rest, size() * other.size(), bounds).orRange(bounds);
    }

    AffineForm power(double n) {
        if (n == 1) {
            return this;
        }
        // The derivatives take x^n / x, since n - 1 may round.
        boolean whole = n == Math.rint(n) && Math.abs(n) < 1e9;
        UnaryOperator<Interval> slope = x -> whole ? x.power(n - 1) : x.power(n).times(x.reciprocal());
        UnaryOperator<Interval> bend = x -> whole ? x.power(n - 2) : x.power(n).times(x.power(-2));
        Interval factor = Interval.of(n);
        return through(
                x -> x.power(n),
                x -> slope.apply(x).times(factor),
                x -> bend.apply(x).times(factor.times(factor.minus(Interval.of(1)))));
    }

    AffineForm exp() {
        return through(Interval::exp, Interval::exp, Interval::exp);
    }

    AffineForm log() {
        return through(Interval::log, Interval::reciprocal, x -> negated(x.power(-2)));
    }

    AffineForm sin() {
        return through(Interval::sin, Interval::cos, x -> negated(x.sin()));
    }

    AffineForm cos() {
        return through(Interval::cos, x -> negated(x.sin()), x -> negated(x.cos()));
    }

    AffineForm floor() {
        return only(range.floor());
    }

    AffineForm abs() {
        if (range.high() <= 0) {
            return only(Interval.of(0)).minus(this);
        }
        return range.low() >= 0 ? this : only(range.abs());
    }

    AffineForm min(AffineForm other) {
        Interval excess = minus(other).range;
        return excess.high() <= 0 ? this : excess.low() >= 0 ? other : only(range.min(other.range));
    }

    AffineForm max(AffineForm other) {
        Interval excess = minus(other).range;
        return excess.low() >= 0 ? this : excess.high() <= 0 ? other : only(range.max(other.range));
    }

    private static Interval negated(Interval x) {
        return Interval.of(0).minus(x);
    }

    private AffineForm only(Interval bounds) {
        return within(bounds, slopes.length);
    }

    private AffineForm orRange(Interval bounds) {
        return isFinite() && remainder <= bounds.radius() + 64 * ROUNDING * bounds.magnitude() ? this : only(bounds);
    }

    /** Applies f as {@code a x + g(x)}, with the secant's slope a and an enclosure of the small g. */
    private AffineForm through(UnaryOperator<Interval> f, UnaryOperator<Interval> df, UnaryOperator<Interval> ddf) {
        Interval bounds = f.apply(range);
        if (!bounds.isFinite() || range.low() == range.high()) {
            return only(bounds);
        }
        Interval low = Interval.of(range.low());
        Interval high = Interval.of(range.high());
        Interval middle = Interval.of(range.middle());
        double a = (f.apply(high).middle() - f.apply(low).middle()) / (range.high() - range.low());
        UnaryOperator<Interval> g = x -> f.apply(x).minus(x.times(Interval.of(a)));
        Interval step = range.minus(middle);
        Interval tangent =
                g.apply(middle).plus(df.apply(middle).minus(Interval.of(a)).times(step));
        Interval bend = ddf.apply(range);
        Interval rest;
        if (bend.low() >= 0) {
            rest = Interval.of(tangent.low(), g.apply(low).max(g.apply(high)).high());
        } else if (bend.high() <= 0) {
            rest = Interval.of(g.apply(low).min(g.apply(high)).low(), tangent.high());
        } else {
            rest = tangent.plus(bend.times(step.power(2)).times(Interval.of(0.5)));
        }
        if (!rest.isFinite()) {
            return only(bounds);
        }
        double[] scaled = new double[slopes.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = a * slopes[k];
        }
        return new AffineForm(
                        a * centre + rest.middle(),
                        scaled,
                        Math.abs(a) * remainder + rest.radius(),
                        Math.abs(a) * size() + rest.magnitude(),
                        bounds)
                .orRange(bounds);
    }
}
