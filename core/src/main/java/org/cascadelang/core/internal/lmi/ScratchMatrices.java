package org.cascadelang.core.internal.lmi;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/** Scratch memory that the blocks of one problem use in turn, so that an iteration allocates nothing. */
final class ScratchMatrices {
    final double[][] inverseImages;
    final double[][] dualImages;
    final double[][] inverseGram;
    final double[][] dualGram;
    final double[] row;
    final DMatrixRMaj product;
    private final double[] lower;

    ScratchMatrices(int size, int vectors, int variables) {
        inverseImages = table(vectors, size);
        dualImages = table(vectors, size);
        inverseGram = table(vectors, vectors);
        dualGram = table(vectors, vectors);
        row = new double[variables];
        product = new DMatrixRMaj(size, size);
        lower = new double[size * size];
    }

    /** Row by row, which the JVM does far faster than {@code new double[rows][columns]}. */
    static double[][] table(int rows, int columns) {
        double[][] table = new double[rows][];
        for (int i = 0; i < rows; i++) {
            table[i] = new double[columns];
        }
        return table;
    }

    /** Returns whether {@code a + step b} is positive definite. Unlike EJML's Cholesky, it fails on NaN. */
    boolean isDefinite(DMatrixRMaj a, double step, DMatrixRMaj b) {
        int n = a.numRows;
        double[] first = a.data;
        double[] second = b.data;
        double[] root = lower;
        for (int i = 0, row = 0; i < n; i++, row += n) {
            double pivot = first[row + i] + step * second[row + i];
            for (int j = 0, above = 0; j < i; j++, above += n) {
                double sum = first[row + j] + step * second[row + j];
                for (int k = 0; k < j; k++) {
                    sum -= root[row + k] * root[above + k];
                }
                double entry = sum / root[above + j];
                root[row + j] = entry;
                pivot -= entry * entry;
            }
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return false;
            }
            root[row + i] = Math.sqrt(pivot);
        }
        return true;
    }

    /** Inverts a matrix, or returns false if it is not positive definite. */
    boolean invert(DMatrixRMaj a, DMatrixRMaj inverse) {
        if (!isDefinite(a, 0, a)) {
            return false;
        }
        int n = a.numRows;
        TriangularSolver_DDRM.invertLower(lower, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int k = i; k < n; k++) {
                    sum += lower[k * n + i] * lower[k * n + j];
                }
                inverse.data[i * n + j] = sum;
                inverse.data[j * n + i] = sum;
            }
        }
        return true;
    }

    /** Returns a little less than the longest step, up to {@code most}, that keeps {@code a + step b} definite. */
    double longestStep(DMatrixRMaj a, DMatrixRMaj b, double most) {
        if (isDefinite(a, most, b)) {
            return most;
        }
        double bad = most;
        double good = most / 2;
        for (double shrink = 2; !isDefinite(a, good, b); shrink *= 2) {
            if (good < 1e-30) {
                return 0;
            }
            bad = good;
            good /= shrink;
        }
        while (bad > 1.2 * good) {
            double middle = Math.sqrt(good * bad);
            if (isDefinite(a, middle, b)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
