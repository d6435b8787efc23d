package org.cascadelang.core.internal.certificate.sampled;

import java.util.Arrays;

/**
 * Sums multiples of {@link IntervalRow}s, and bounds what that rounds. All arithmetic of the intervals happens here.
 *
 * <p>With the unit roundoff u, a sum of k products in doubles is off by at most about {@code k u} times the sum of their
 * sizes. If the errors of each product and each addition are summed too, it is {@code (k u)^2} times (Ogita, Rump and
 * Oishi, Accurate sum and dot product, 2005).
 */
final class RowAccumulator {
    /** Added to each radius. It is far more than underflow can lose, and its square is still a normal number. */
    static final double UNDERFLOW = 1e-150;

    private static final double SPLITTER = 0x1p27 + 1;

    private final boolean precise;
    private final double[] high;
    private final double[] low;
    private final double[] radius;
    private final boolean[] isUsed;
    private final int[] used;
    private int count;
    private double rounding;
    private double roundUp;

    RowAccumulator(int width, boolean precise) {
        this.precise = precise;
        high = new double[width];
        low = new double[width];
        radius = new double[width];
        isUsed = new boolean[width];
        used = new int[width];
    }

    /** Starts a sum of at most this many rows. */
    void begin(int terms) {
        double steps = (terms + 4) * 0x1p-52;
        rounding = precise ? steps * steps : steps;
        roundUp = 1 + 4 * steps;
    }

    /** Adds a row times a factor, which is given like an entry. */
    void add(double factor, double factorLow, double factorRadius, IntervalRow row) {
        for (int at = 0; count < used.length && at < row.size(); at++) {
            int column = row.columns[at];
            if (!isUsed[column]) {
                isUsed[column] = true;
                used[count++] = column;
            }
        }
        // |a b - a0 b0| <= |a0| rb + ra (|b0| + rb), and rounding counts as a part of ra.
        double doubt = factorRadius + rounding * Math.abs(factor) + (precise ? 0 : Math.abs(factorLow));
        if (precise) {
            addPrecisely(factor, factorLow, doubt, row);
        } else {
            addInDoubles(factor, doubt, row);
        }
    }

    private void addInDoubles(double factor, double doubt, IntervalRow row) {
        double reach = Math.abs(factor) + doubt;
        int[] columns = row.columns;
        double[] values = row.high;
        double[] radii = row.radius;
        if (columns.length == high.length) {
            // Without the indirection, the compiler turns this loop into vector instructions.
            for (int j = 0; j < values.length; j++) {
                high[j] += factor * values[j];
                radius[j] += reach * radii[j] + doubt * Math.abs(values[j]);
            }
            return;
        }
        for (int at = 0; at < columns.length; at++) {
            high[columns[at]] += factor * values[at];
            radius[columns[at]] += reach * radii[at] + doubt * Math.abs(values[at]);
        }
    }

    private void addPrecisely(double factor, double factorLow, double doubt, IntervalRow row) {
        double reach = Math.abs(factor) + doubt;
        for (int at = 0; at < row.size(); at++) {
            int j = row.columns[at];
            double value = row.high[at];
            double product = factor * value;
            double sum = high[j] + product;
            low[j] += sumError(high[j], product, sum)
                    + (productError(factor, value) + (factor * row.low[at] + factorLow * value));
            high[j] = sum;
            radius[j] += reach * row.radius[at] + doubt * Math.abs(value);
        }
    }

    /** Returns the sum, and forgets it. */
    IntervalRow end() {
        if (count == used.length) {
            Arrays.setAll(used, j -> j);
        } else {
            Arrays.sort(used, 0, count);
        }
        IntervalRow row = new IntervalRow(count);
        for (int at = 0; at < count; at++) {
            int j = used[at];
            double sum = high[j] + low[j];
            row.set(at, j, sum, sumError(high[j], low[j], sum), radius[j] * roundUp + UNDERFLOW);
            high[j] = 0;
            low[j] = 0;
            radius[j] = 0;
            isUsed[j] = false;
        }
        count = 0;
        return row;
    }

    /** Returns exactly what the rounded sum of two doubles lacks (Knuth). */
    private static double sumError(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    /** Returns exactly what their rounded product lacks (Dekker). {@link Math#fma} is very slow on some processors. */
    static double productError(double a, double b) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aLow * bLow - (((a * b - aHigh * bHigh) - aLow * bHigh) - aHigh * bLow);
    }

    private static double upperHalf(double value) {
        double spread = SPLITTER * value;
        return spread - (spread - value);
    }
}
