package org.cascadelang.core.internal.support;

/**
 * A closed interval whose operations round outwards, so that each result holds every exact value. An operation that is
 * not defined on all of its operands gives {@link #UNDEFINED}, and so does every later one.
 */
public record Interval(double low, double high) {
    public static final Interval UNDEFINED = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static final Interval ZERO = new Interval(0, 0);

    /** Below this size, the error of a product may underflow and so pass for zero. */
    private static final double TINY = 0x1p-900;

    public static Interval of(double value) {
        return of(value, value);
    }

    public static Interval of(double low, double high) {
        return Double.isFinite(low) && Double.isFinite(high) ? new Interval(low, high) : UNDEFINED;
    }

    public boolean isFinite() {
        return Double.isFinite(low);
    }

    public double middle() {
        return low / 2 + high / 2;
    }

    /** Returns a distance from the {@link #middle} that reaches both ends. */
    public double radius() {
        return Math.max(sum(high, -middle(), 1), sum(middle(), -low, 1));
    }

    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public Interval intersection(Interval other) {
        return of(Math.max(low, other.low), Math.min(high, other.high));
    }

    public Interval plus(Interval other) {
        return of(sum(low, other.low, -1), sum(high, other.high, 1));
    }

    public Interval minus(Interval other) {
        return of(sum(low, -other.high, -1), sum(high, -other.low, 1));
    }

    public Interval times(Interval other) {
        return of(
                Math.min(
                        Math.min(product(low, other.low, -1), product(low, other.high, -1)),
                        Math.min(product(high, other.low, -1), product(high, other.high, -1))),
                Math.max(
                        Math.max(product(low, other.low, 1), product(low, other.high, 1)),
                        Math.max(product(high, other.low, 1), product(high, other.high, 1))));
    }

    public Interval times(double factor) {
        return factor < 0
                ? of(product(high, factor, -1), product(low, factor, 1))
                : of(product(low, factor, -1), product(high, factor, 1));
    }

    public Interval over(double divisor) {
        return times(of(divisor).reciprocal());
    }

    public Interval widened(double radius) {
        return plus(of(-Math.abs(radius), Math.abs(radius)));
    }

    public boolean isPositive() {
        return low > 0;
    }

    public Interval reciprocal() {
        return low > 0 || high < 0 ? of(inverse(high, -1), inverse(low, 1)) : UNDEFINED;
    }

    /** Returns the power, which for an exponent that is not whole needs a base that is not negative. */
    public Interval power(double exponent) {
        if (!isFinite() || exponent == 1) {
            return this;
        }
        if (exponent < 0) {
            return power(-exponent).reciprocal();
        }
        if (exponent == 0) {
            return of(1);
        }
        Interval base = exponent % 2 == 0 ? abs() : this;
        if (exponent == 2) {
            return base.times(base);
        }
        return of(power(base.low, exponent, -1), power(base.high, exponent, 1));
    }

    public Interval exp() {
        return isFinite() ? of(Math.max(0, beyond(StrictMath.exp(low), -1)), beyond(StrictMath.exp(high), 1)) : this;
    }

    public Interval log() {
        return of(low == 1 ? 0 : beyond(StrictMath.log(low), -1), high == 1 ? 0 : beyond(StrictMath.log(high), 1));
    }

    public Interval abs() {
        return of(Math.max(0, Math.max(low, -high)), magnitude());
    }

    public Interval sin() {
        return wave(StrictMath.sin(low), StrictMath.sin(high), 0.25);
    }

    public Interval cos() {
        return wave(StrictMath.cos(low), StrictMath.cos(high), 0);
    }

    public Interval floor() {
        return of(Math.floor(low), Math.floor(high));
    }

    public Interval min(Interval other) {
        return of(Math.min(low, other.low), Math.min(high, other.high));
    }

    public Interval max(Interval other) {
        return of(Math.max(low, other.low), Math.max(high, other.high));
    }

    /** Encloses a sine wave from its values at the ends and the share of a turn at which it peaks. */
    private Interval wave(double first, double last, double peak) {
        if (!isFinite()) {
            return this;
        }
        return of(
                mayHoldPhase(peak + 0.5) ? -1 : Math.max(-1, beyond(Math.min(first, last), -1)),
                mayHoldPhase(peak) ? 1 : Math.min(1, beyond(Math.max(first, last), 1)));
    }

    private boolean mayHoldPhase(double share) {
        double doubt = 1e-14 * (1 + magnitude());
        return Math.ceil(low / (2 * Math.PI) - share - doubt) <= high / (2 * Math.PI) - share + doubt;
    }

    // Each of these rounds down for a direction of -1 and up for 1, and leaves an exact result as it is.

    private static double sum(double a, double b, int direction) {
        double sum = a + b;
        double part = sum - a;
        return corrected(sum, (a - (sum - part)) + (b - part), direction);
    }

    private static double product(double a, double b, int direction) {
        double product = a * b;
        if (Math.abs(product) < TINY && a != 0 && b != 0) {
            return Math.signum(a) * Math.signum(b) * direction > 0 ? direction * TINY : 0;
        }
        return corrected(product, Math.fma(a, b, -product), direction);
    }

    private static double inverse(double a, int direction) {
        double inverse = 1 / a;
        return corrected(inverse, Math.signum(a) * Math.fma(-inverse, a, 1), direction);
    }

    private static double power(double base, double exponent, int direction) {
        double power = StrictMath.pow(base, exponent);
        if (base == 0 || base == 1) {
            return power;
        }
        return base > 0 ? Math.max(0, beyond(power, direction)) : beyond(power, direction);
    }

    private static double corrected(double rounded, double error, int direction) {
        if (error * direction <= 0) {
            return rounded;
        }
        return direction > 0 ? Math.nextUp(rounded) : Math.nextDown(rounded);
    }

    /** StrictMath's functions are within one unit of the last place. */
    private static double beyond(double value, int direction) {
        return value + direction * 4 * Math.ulp(value);
    }
}
