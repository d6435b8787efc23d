package org.cascadelang.core.internal.refutation.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StrongComponents;
import org.ejml.data.DMatrixRMaj;

/**
 * The rational number {@code 2^exponent numerator / denominator}, with odd terms, so that sums and products of doubles
 * need no common divisor. Beside it runs the {@link Rounded#slack} of its inputs, which their author has rounded.
 */
public final class Rational implements Scalar<Rational> {
    private static final int FRACTION_BITS = 52;
    private static final int KEPT_BITS = 62;
    private static final int MAX_BITS = 8192;
    private static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE, 0, 0);

    private final BigInteger numerator;
    private final BigInteger denominator;
    private final int exponent;
    private final Rounded rounded;

    private Rational(BigInteger numerator, BigInteger denominator, int exponent, double slack) {
        int twos = Math.max(0, numerator.getLowestSetBit());
        this.numerator = numerator.shiftRight(twos);
        this.denominator = denominator;
        this.exponent = numerator.signum() == 0 ? 0 : exponent + twos;
        rounded = new Rounded(approximation(this.numerator, denominator, this.exponent), slack);
    }

    public static Rational of(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("not a rational number: " + value);
        }
        int exponent = Math.getExponent(value) - FRACTION_BITS;
        BigInteger whole = BigInteger.valueOf((long) Math.scalb(value, -exponent));
        return value == 0 ? ZERO : new Rational(whole, BigInteger.ONE, exponent, Math.abs(value));
    }

    public static ScalarMatrix<Rational> matrix(DMatrixRMaj matrix) {
        ScalarMatrix<Rational> exact = new ScalarMatrix<>(matrix.numRows, matrix.numCols, Rational::of);
        for (int at = 0; at < matrix.getNumElements(); at++) {
            exact.set(at / matrix.numCols, at % matrix.numCols, of(matrix.get(at)));
        }
        return exact;
    }

    /** Returns the nearest doubles, or throws an {@link ArithmeticException} if one overflows. */
    public static DMatrixRMaj values(ScalarMatrix<Rational> matrix) {
        return Rounded.values(matrix.map(Rational::rounded, Rounded::of));
    }

    /** Cancels, and throws an {@link ArithmeticException} if the terms have grown too long to go on with. */
    private static Rational reduced(BigInteger numerator, BigInteger denominator, int exponent, double slack) {
        if (denominator.equals(BigInteger.ONE)) {
            return new Rational(numerator, denominator, exponent, slack);
        }
        if (denominator.bitLength() > MAX_BITS) {
            throw new ArithmeticException("a fraction has grown too long");
        }
        BigInteger common = numerator.gcd(denominator);
        return new Rational(numerator.divide(common), denominator.divide(common), exponent, slack);
    }

    private static double approximation(BigInteger numerator, BigInteger denominator, int exponent) {
        int above = Math.max(0, numerator.bitLength() - KEPT_BITS);
        int below = Math.max(0, denominator.bitLength() - KEPT_BITS);
        double quotient = (double) numerator.shiftRight(above).longValue()
                / (double) denominator.shiftRight(below).longValue();
        return Math.scalb(quotient, exponent + above - below);
    }

    @Override
    public Rational plus(Rational other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other.loosened(rounded.slack()) : loosened(other.rounded.slack());
        }
        int least = Math.min(exponent, other.exponent);
        BigInteger first = numerator.multiply(other.denominator).shiftLeft(exponent - least);
        BigInteger second = other.numerator.multiply(denominator).shiftLeft(other.exponent - least);
        double slack = rounded.plus(other.rounded).slack();
        return reduced(first.add(second), denominator.multiply(other.denominator), least, slack);
    }

    @Override
    public Rational negated() {
        return new Rational(numerator.negate(), denominator, exponent, rounded.slack());
    }

    @Override
    public Rational times(Rational other) {
        return reduced(
                numerator.multiply(other.numerator),
                denominator.multiply(other.denominator),
                exponent + other.exponent,
                rounded.times(other.rounded).slack());
    }

    @Override
    public Rational over(Rational other) {
        if (other.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger product = numerator.multiply(other.denominator);
        return reduced(
                other.signum() < 0 ? product.negate() : product,
                denominator.multiply(other.numerator.abs()),
                exponent - other.exponent,
                rounded.over(other.rounded).slack());
    }

    @Override
    public boolean isZero() {
        return signum() == 0;
    }

    @Override
    public long cost() {
        long words = 1L + (numerator.bitLength() + denominator.bitLength()) / Long.SIZE;
        return 4 * words * words;
    }

    @Override
    public Rational loosened(double slack) {
        return slack == 0 ? this : new Rational(numerator, denominator, exponent, rounded.slack() + slack);
    }

    public int signum() {
        return numerator.signum();
    }

    /** Returns a factor in [1, 2) that frees this number of its denominator. */
    public Rational clearingFactor() {
        return new Rational(denominator, BigInteger.ONE, 1 - denominator.bitLength(), 0);
    }

    /** Returns the states of each irreducible diagonal block. The one-way links between them move no eigenvalue. */
    public static List<List<Integer>> diagonalBlocks(ScalarMatrix<Rational> matrix) {
        Sparse.Builder pattern = new Sparse.Builder(matrix.rows(), matrix.rows());
        for (int row = 0; row < matrix.rows(); row++) {
            for (int column = 0; column < matrix.rows(); column++) {
                pattern.add(row, column, matrix.get(row, column).signum());
            }
        }
        return StrongComponents.of(pattern.build()).stream()
                .map(block -> Arrays.stream(block).boxed().toList())
                .toList();
    }

    public Residue residue() {
        return isZero() ? new Residue(0) : Residue.of(numerator, exponent).over(Residue.of(denominator, 0));
    }

    public Rounded rounded() {
        return rounded;
    }

    public double value() {
        return rounded.value();
    }
}
