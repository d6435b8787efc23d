package org.cascadelang.core.internal.linalg;

/**
 * Gaussian elimination with row exchanges, in place. It touches whole rows only, which the JIT turns into vector
 * instructions; EJML's LU walks down columns. A singular matrix leaves entries that are not finite.
 */
final class RowReduction {
    private RowReduction() {}

    /** Solves {@code A X = B} for the rows {@code [A, B]}, and leaves X in the place of B. */
    static void solve(double[][] rows) {
        int n = rows.length;
        for (int k = 0; k < n; k++) {
            raisePivot(rows, k);
            divide(rows[k], rows[k][k]);
            for (int i = k + 1; i < n; i++) {
                subtract(rows[i], rows[i][k], rows[k], k + 1);
            }
        }
        for (int k = n - 1; k > 0; k--) {
            for (int i = 0; i < k; i++) {
                subtract(rows[i], rows[i][k], rows[k], n);
            }
        }
    }

    /** Inverts a square matrix, and returns the logarithm of the size of its determinant. */
    static double invert(double[][] rows, Runnable poll) {
        int n = rows.length;
        int[] exchanged = new int[n];
        double logDeterminant = 0;
        for (int k = 0; k < n; k++) {
            poll.run();
            exchanged[k] = raisePivot(rows, k);
            double pivot = rows[k][k];
            logDeterminant += StrictMath.log(Math.abs(pivot));
            rows[k][k] = 1;
            divide(rows[k], pivot);
            for (int i = 0; i < n; i++) {
                if (i != k) {
                    double factor = rows[i][k];
                    rows[i][k] = 0;
                    subtract(rows[i], factor, rows[k], 0);
                }
            }
        }
        for (double[] row : rows) {
            for (int k = n - 1; k >= 0; k--) {
                double entry = row[k];
                row[k] = row[exchanged[k]];
                row[exchanged[k]] = entry;
            }
        }
        return logDeterminant;
    }

    /** Takes a multiple of one row from another, from this column on. */
    static void subtract(double[] target, double factor, double[] source, int from) {
        if (factor != 0) {
            for (int j = from; j < target.length; j++) {
                target[j] -= factor * source[j];
            }
        }
    }

    private static void divide(double[] row, double divisor) {
        for (int j = 0; j < row.length; j++) {
            row[j] /= divisor;
        }
    }

    private static int raisePivot(double[][] rows, int k) {
        int best = k;
        for (int i = k + 1; i < rows.length; i++) {
            best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
        }
        double[] row = rows[best];
        rows[best] = rows[k];
        rows[k] = row;
        return best;
    }
}
