package org.cascadelang.lang.internal.compute;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cascadelang.core.Formula;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;

/** A proper rational function of s, with a monic denominator. Coefficients are listed from the highest power down. */
public final class TransferFunction implements Value {
    private static final Formula ZERO = Formula.of(0);
    private static final Formula ONE = Formula.of(1);

    /** Both have one entry more than the order. */
    private final Formula[] numerator;

    private final Formula[] denominator;

    private TransferFunction(Formula[] numerator, Formula[] denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** Returns num / den, or fails at the place if no state-space system has that transfer function. */
    static TransferFunction of(Formula[] num, Formula[] den, Location place) {
        Formula[] top = withoutLeadingZeros(num);
        Formula[] bottom = withoutLeadingZeros(den);
        if (bottom.length == 0) {
            throw ProblemCode.NOT_FINITE.failure(place, "division by zero: the denominator is 0");
        }
        if (top.length > bottom.length) {
            throw ProblemCode.WRONG_VALUE.failure(
                    place,
                    "the numerator has degree " + (top.length - 1) + " and the denominator only " + (bottom.length - 1)
                            + ", so this differentiates; add a fast lag to the denominator");
        }
        if (!bottom[0].isConstant() && !RangedArithmetic.isNeverZero(bottom[0])) {
            throw ProblemCode.NOT_FINITE.failure(
                    place,
                    "the order must be the same for all values in the ranges, but the first coefficient of the denominator may be 0");
        }
        requireRoom(bottom.length - 1, place);
        Formula[] numerator = new Formula[bottom.length];
        Formula[] denominator = new Formula[bottom.length];
        int shift = bottom.length - top.length;
        for (int k = 0; k < bottom.length; k++) {
            numerator[k] = k < shift ? ZERO : FiniteValues.finite(top[k - shift].over(bottom[0]), place);
            denominator[k] = k == 0 ? ONE : FiniteValues.finite(bottom[k].over(bottom[0]), place);
        }
        return new TransferFunction(numerator, denominator);
    }

    static TransferFunction constant(Formula gain) {
        return new TransferFunction(new Formula[] {gain}, new Formula[] {ONE});
    }

    static void requireRoom(int states, Location place) {
        if (states > InputLimits.STATES) {
            throw ProblemCode.LIMIT.failure(
                    place, states + " states pass the limit of " + InputLimits.STATES + " for a subsystem");
        }
    }

    private static Formula[] withoutLeadingZeros(Formula[] coefficients) {
        return Arrays.stream(coefficients)
                .dropWhile(coefficient -> coefficient.is(0))
                .toArray(Formula[]::new);
    }

    public int order() {
        return denominator.length - 1;
    }

    /** Returns the coefficient of s^(order - k) in the numerator. */
    public Formula numerator(int k) {
        return numerator[k];
    }

    /** Returns the coefficient of s^(order - k) in the denominator. */
    public Formula denominator(int k) {
        return denominator[k];
    }

    /** Returns the gain at infinite frequency. */
    Formula feedthrough() {
        return numerator[0];
    }

    boolean isZero() {
        return Arrays.stream(numerator).allMatch(coefficient -> coefficient.is(0));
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
        Formula[] sum = common ? numerator.clone() : product(numerator, other.denominator);
        Formula[] second = common ? other.numerator : product(other.numerator, denominator);
        Arrays.setAll(sum, k -> sign > 0 ? sum[k].plus(second[k]) : sum[k].minus(second[k]));
        return of(sum, common ? denominator : product(denominator, other.denominator), place);
    }

    private static Formula[] product(Formula[] a, Formula[] b) {
        Formula[] product = new Formula[a.length + b.length - 1];
        Arrays.fill(product, ZERO);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = product[i + j].plus(a[i].times(b[j]));
            }
        }
        return product;
    }

    /** Returns a text that no other transfer function has. */
    String spelling() {
        return written(ValuePrinter::spelling);
    }

    @Override
    public String toString() {
        return written(ValuePrinter::of);
    }

    private String written(Function<Formula, String> coefficient) {
        return Stream.of(isZero() ? new Formula[] {ZERO} : withoutLeadingZeros(numerator), denominator)
                .map(polynomial -> polynomial.length == 1
                        ? coefficient.apply(polynomial[0])
                        : Arrays.stream(polynomial).map(coefficient).collect(Collectors.joining(" ", "[", "]")))
                .collect(Collectors.joining(", ", "tf(", ")"));
    }
}
