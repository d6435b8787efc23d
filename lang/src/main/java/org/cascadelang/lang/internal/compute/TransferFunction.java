package org.cascadelang.lang.internal.compute;

import java.util.Arrays;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;

/** A proper rational function of s, with a monic denominator. Coefficients are listed from the highest power down. */
public final class TransferFunction implements Value {
    /** Both have one entry more than the order. */
    private final double[] numerator;

    private final double[] denominator;

    private TransferFunction(double[] numerator, double[] denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** Returns num / den, or fails at the place if no state-space system has that transfer function. */
    static TransferFunction of(double[] num, double[] den, Location place) {
        double[] top = withoutLeadingZeros(num);
        double[] bottom = withoutLeadingZeros(den);
        if (bottom.length == 0) {
            throw ProblemCode.NOT_FINITE.failure(place, "division by zero: the denominator is 0");
        }
        if (top.length > bottom.length) {
            throw ProblemCode.WRONG_VALUE.failure(
                    place,
                    "the numerator has degree " + (top.length - 1) + " and the denominator only " + (bottom.length - 1)
                            + ", so this differentiates; add a fast lag to the denominator");
        }
        requireRoom(bottom.length - 1, place);
        double[] numerator = new double[bottom.length];
        double[] denominator = new double[bottom.length];
        int shift = bottom.length - top.length;
        for (int k = 0; k < bottom.length; k++) {
            numerator[k] = k < shift ? 0 : FiniteValues.finite(top[k - shift] / bottom[0], place);
            denominator[k] = FiniteValues.finite(bottom[k] / bottom[0], place);
        }
        return new TransferFunction(numerator, denominator);
    }

    static TransferFunction constant(double gain) {
        return new TransferFunction(new double[] {gain}, new double[] {1});
    }

    static void requireRoom(int states, Location place) {
        if (states > InputLimits.STATES) {
            throw ProblemCode.LIMIT.failure(
                    place, states + " states pass the limit of " + InputLimits.STATES + " for a subsystem");
        }
    }

    private static double[] withoutLeadingZeros(double[] coefficients) {
        return Arrays.stream(coefficients)
                .dropWhile(coefficient -> coefficient == 0)
                .toArray();
    }

    public int order() {
        return denominator.length - 1;
    }

    /** Returns the coefficient of s^(order - k) in the numerator. */
    public double numerator(int k) {
        return numerator[k];
    }

    /** Returns the coefficient of s^(order - k) in the denominator. */
    public double denominator(int k) {
        return denominator[k];
    }

    /** Returns the gain at infinite frequency. */
    double feedthrough() {
        return numerator[0];
    }

    boolean isZero() {
        return Arrays.stream(numerator).allMatch(coefficient -> coefficient == 0);
    }

    TransferFunction times(TransferFunction other, Location place) {
        return of(product(numerator, other.numerator), product(denominator, other.denominator), place);
    }

    TransferFunction over(TransferFunction other, Location place) {
        return of(product(numerator, other.denominator), product(denominator, other.numerator), place);
    }

    /** Returns this + sign * other. A common denominator is kept once, so that no state is added twice. */
    TransferFunction plus(TransferFunction other, double sign, Location place) {
        boolean common = Arrays.equals(denominator, other.denominator);
        double[] sum = common ? numerator.clone() : product(numerator, other.denominator);
        double[] second = common ? other.numerator : product(other.numerator, denominator);
        Arrays.setAll(sum, k -> sum[k] + sign * second[k]);
        return of(sum, common ? denominator : product(denominator, other.denominator), place);
    }

    private static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length + b.length - 1];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] += a[i] * b[j];
            }
        }
        return product;
    }

    @Override
    public String toString() {
        double[] shown = isZero() ? new double[1] : withoutLeadingZeros(numerator);
        return "tf(" + ValuePrinter.of(Matrix.row(shown), Integer.MAX_VALUE) + ", "
                + ValuePrinter.of(Matrix.row(denominator), Integer.MAX_VALUE) + ")";
    }
}
