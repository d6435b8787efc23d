package org.cascadelang.core.internal.lmi;

import java.util.Arrays;

/** Consecutive rows of the Newton matrix that have the same columns, from the diagonal rightwards. */
final class CholeskyPanel {
    /** A pivot that has cancelled to this share of its entry is noise. Its variable is held still for one step. */
    private static final double LOST = 1e-15;

    /** This many rows are updated together, so that they stay in the cache. */
    private static final int STRIPE = 32;

    /** The variables of its columns, ascending; the first are those of its rows. */
    final int[] columns;

    final double[][] rows;

    CholeskyPanel(int[] columns, int height) {
        this.columns = columns;
        rows = ScratchMatrices.table(height, columns.length);
    }

    void clear() {
        for (int r = 0; r < rows.length; r++) {
            Arrays.fill(rows[r], r, columns.length, 0);
        }
    }

    /** Adds {@code values[first..]}, which belong to {@code variables[first..]}, to the row of the first of them. */
    void take(int[] variables, int first, double[] values) {
        int at = variables[first] - columns[0];
        double[] row = rows[at];
        for (int j = first; j < variables.length; j++) {
            while (columns[at] != variables[j]) {
                at++;
            }
            row[at] += values[j];
            values[j] = 0;
        }
    }

    /** Turns the rows into those of the Cholesky factor U, given the diagonal before any elimination. */
    void factor(double[] diagonal, Runnable poll) {
        for (int top = 0; top < rows.length; top += STRIPE) {
            int bottom = Math.min(rows.length, top + STRIPE);
            for (int k = 0; k < top; k += 4) {
                for (int r = top; r < bottom; r++) {
                    subtractProducts(rows[r], r, k, k + 4);
                }
            }
            for (int r = top; r < bottom; r++) {
                subtractProducts(rows[r], r, top, r);
                normalise(rows[r], r, diagonal[columns[r]]);
            }
            if (top > 0) {
                poll.run();
            }
        }
    }

    private void normalise(double[] row, int r, double original) {
        double scale = row[r] > LOST * original ? 1 / Math.sqrt(row[r]) : 0;
        for (int c = r + 1; c < columns.length; c++) {
            row[c] *= scale;
        }
        // The diagonal holds its reciprocal.
        row[r] = scale;
    }

    /** Subtracts {@code U[k][column] U[k][column..]} from the target, for the rows k in a range. */
    void subtractProducts(double[] target, int column, int firstRow, int endRow) {
        int width = columns.length;
        int k = firstRow;
        for (; k + 4 <= endRow; k += 4) {
            double[] a = rows[k];
            double[] b = rows[k + 1];
            double[] c = rows[k + 2];
            double[] d = rows[k + 3];
            double fa = a[column];
            double fb = b[column];
            double fc = c[column];
            double fd = d[column];
            for (int j = column; j < width; j++) {
                target[j] -= fa * a[j] + fb * b[j] + fc * c[j] + fd * d[j];
            }
        }
        for (; k < endRow; k++) {
            double[] a = rows[k];
            double fa = a[column];
            for (int j = column; j < width; j++) {
                target[j] -= fa * a[j];
            }
        }
    }

    void substituteForwards(double[] x) {
        for (int r = 0; r < rows.length; r++) {
            double[] row = rows[r];
            double value = x[columns[r]] * row[r];
            x[columns[r]] = value;
            for (int c = r + 1; c < columns.length; c++) {
                x[columns[c]] -= value * row[c];
            }
        }
    }

    void substituteBackwards(double[] x) {
        for (int r = rows.length - 1; r >= 0; r--) {
            double[] row = rows[r];
            double value = x[columns[r]];
            for (int c = r + 1; c < columns.length; c++) {
                value -= row[c] * x[columns[c]];
            }
            x[columns[r]] = value * row[r];
        }
    }
}
