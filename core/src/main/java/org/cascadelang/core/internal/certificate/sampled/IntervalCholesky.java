package org.cascadelang.core.internal.certificate.sampled;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.linalg.Ordering;

/**
 * Proves that {@code x'Mx > 0} for every member M of an {@link IntervalMatrix}.
 *
 * <p>The matrix is scaled to a diagonal near 1. Each diagonal entry then gives up all that is uncertain in its row, and
 * all that a Cholesky factorisation in doubles can be off by: {@code (k + 1) u sqrt(a_ii a_jj)} in each entry of the
 * factor's pattern, for rows of at most k entries (Higham, Accuracy and Stability of Numerical Algorithms, 10.1).
 */
final class IntervalCholesky {
    /** Up to this size, the order of elimination is not worth a search. */
    private static final int SMALL = 64;

    private final IntervalMatrix matrix;
    private final int[] order;
    private final int[] rank;
    private final double[] scales;
    private final double negligible;

    private IntervalCholesky(IntervalMatrix symmetric, int[] order, double negligible) {
        matrix = symmetric;
        this.order = order;
        this.negligible = negligible;
        rank = new int[order.length];
        scales = new double[order.length];
        for (int position = 0; position < order.length; position++) {
            int i = order[position];
            rank[i] = position;
            int at = Arrays.binarySearch(matrix.rows[i].columns, i);
            double entry = at < 0 ? 0 : matrix.rows[i].high[at];
            scales[i] = entry > 0 ? Math.scalb(1.0, -Math.floorDiv(Math.getExponent(entry), 2)) : Double.NaN;
        }
    }

    /** Returns an order of elimination with little fill, in which the rows of each subsystem stay together. */
    static int[] order(IntervalMatrix matrix, int[] owners) {
        return owners.length <= SMALL
                ? IntStream.range(0, owners.length).toArray()
                : Ordering.of(matrix.pattern(), owners);
    }

    /**
     * Returns whether the proof succeeds.
     *
     * @param order of elimination, which matters for the cost alone
     * @param negligible scaled entries below this count as uncertain, and so cause no fill
     */
    static boolean isPositive(IntervalMatrix matrix, int[] order, double negligible) {
        IntervalCholesky cholesky = new IntervalCholesky(matrix.plusTranspose(), order, negligible);
        return Arrays.stream(cholesky.scales).allMatch(Double::isFinite) && cholesky.factors(cholesky.pattern());
    }

    private double scaled(int i, int at, double value) {
        return value * scales[i] * scales[matrix.rows[i].columns[at]];
    }

    private boolean isKept(int i, int at) {
        return !(Math.abs(scaled(i, at, matrix.rows[i].high[at])) < negligible);
    }

    /** Returns for each row of the factor the positions before the diagonal that it can fill, by the elimination tree. */
    private int[][] pattern() {
        int[][] pattern = new int[order.length][];
        int[] parent = new int[order.length];
        int[] seenBy = new int[order.length];
        int[] found = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            parent[position] = -1;
            seenBy[position] = position;
            int count = 0;
            int[] columns = matrix.rows[order[position]].columns;
            for (int at = 0; at < columns.length; at++) {
                int j = isKept(order[position], at) ? rank[columns[at]] : position;
                for (; j < position && seenBy[j] != position; j = parent[j]) {
                    seenBy[j] = position;
                    found[count++] = j;
                    parent[j] = parent[j] < 0 ? position : parent[j];
                }
            }
            pattern[position] = Arrays.copyOf(found, count);
            Arrays.sort(pattern[position]);
        }
        return pattern;
    }

    /** Returns what each diagonal entry gives up. */
    private double[] allowances(int[][] pattern) {
        double[] allowances = new double[order.length];
        int longest = Arrays.stream(pattern).mapToInt(row -> row.length).max().orElse(0);
        // Scaled diagonal entries are below 4, and the factor of 2 that is left covers the subtraction and underflow.
        double rounding = 4 * (longest + 2) * 0x1p-52;
        for (int position = 0; position < order.length; position++) {
            int i = order[position];
            allowances[position] += rounding * (pattern[position].length + 1) + matrix.tail * scales[i] * scales[i];
            for (int j : pattern[position]) {
                allowances[j] += rounding;
            }
            IntervalRow row = matrix.rows[i];
            for (int at = 0; at < row.size(); at++) {
                // The mirrored entry encloses the same number, but only the one before the diagonal is read.
                int j = rank[row.columns[at]];
                double doubt =
                        scaled(i, at, isKept(i, at) ? row.radius[at] + Math.abs(row.low[at]) : row.magnitude(at));
                if (j <= position) {
                    allowances[position] += doubt;
                }
                if (j < position) {
                    allowances[j] += doubt;
                }
            }
        }
        return allowances;
    }

    private boolean factors(int[][] pattern) {
        double[] allowances = allowances(pattern);
        double[][] factor = new double[order.length][];
        double[] roots = new double[order.length];
        double[] work = new double[order.length];
        for (int position = 0; position < order.length; position++) {
            int i = order[position];
            IntervalRow row = matrix.rows[i];
            for (int at = 0; at < row.size(); at++) {
                if (rank[row.columns[at]] <= position && isKept(i, at)) {
                    work[rank[row.columns[at]]] = scaled(i, at, row.high[at]);
                }
            }
            double pivot = work[position] - allowances[position] * IntervalMatrix.ROUND_UP;
            for (int j : pattern[position]) {
                work[j] = (work[j] - dot(factor[j], pattern[j], work)) / roots[j];
                pivot -= work[j] * work[j];
            }
            if (!(pivot > 0 && Double.isFinite(pivot))) {
                return false;
            }
            roots[position] = Math.sqrt(pivot);
            factor[position] = new double[pattern[position].length];
            for (int at = 0; at < pattern[position].length; at++) {
                factor[position][at] = work[pattern[position][at]];
                work[pattern[position][at]] = 0;
            }
            work[position] = 0;
        }
        return true;
    }

    private static double dot(double[] values, int[] places, double[] dense) {
        double sum = 0;
        for (int at = 0; at < values.length; at++) {
            sum += values[at] * dense[places[at]];
        }
        return sum;
    }
}
