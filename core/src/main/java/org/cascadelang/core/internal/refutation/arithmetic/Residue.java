package org.cascadelang.core.internal.refutation.arithmetic;

import java.math.BigInteger;

/**
 * A double as a remainder modulo a prime. Rational arithmetic carries over, at the speed of machine words: what is
 * exactly zero is zero here, and anything else is so only once in two billion times.
 */
public record Residue(long value) implements Scalar<Residue> {
    private static final long PRIME = 2_147_483_629L;
    private static final int FRACTION_BITS = 52;
    private static final int LEAST_EXPONENT = Double.MIN_EXPONENT - 1 - FRACTION_BITS;
    private static final long[] POWERS_OF_TWO = powersOfTwo();

    public static Residue of(double number) {
        int exponent = Math.getExponent(number) - FRACTION_BITS;
        long whole = (long) Math.scalb(number, -exponent);
        return new Residue(Math.floorMod(whole, PRIME) * POWERS_OF_TWO[exponent - LEAST_EXPONENT] % PRIME);
    }

    static Residue of(BigInteger whole, int exponent) {
        BigInteger prime = BigInteger.valueOf(PRIME);
        BigInteger power = BigInteger.TWO.modPow(BigInteger.valueOf(exponent), prime);
        return new Residue(whole.multiply(power).mod(prime).longValue());
    }

    private static long[] powersOfTwo() {
        long[] powers = new long[Double.MAX_EXPONENT - LEAST_EXPONENT];
        int one = -LEAST_EXPONENT;
        powers[one] = 1;
        for (int i = one + 1; i < powers.length; i++) {
            powers[i] = 2 * powers[i - 1] % PRIME;
        }
        for (int i = one - 1; i >= 0; i--) {
            powers[i] = (PRIME + 1) / 2 * powers[i + 1] % PRIME;
        }
        return powers;
    }

    @Override
    public Residue plus(Residue other) {
        return new Residue((value + other.value) % PRIME);
    }

    @Override
    public Residue negated() {
        return new Residue((PRIME - value) % PRIME);
    }

    @Override
    public Residue times(Residue other) {
        return new Residue(value * other.value % PRIME);
    }

    @Override
    public Residue over(Residue other) {
        // Fermat: 1 / a = a^(p - 2).
        long quotient = value;
        long square = other.value;
        for (long power = PRIME - 2; power > 0; power >>= 1) {
            quotient = (power & 1) == 1 ? quotient * square % PRIME : quotient;
            square = square * square % PRIME;
        }
        return new Residue(quotient);
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public Residue loosened(double slack) {
        return this;
    }
}
