package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import org.ejml.MatrixDimensionException;
import org.ejml.data.DMatrixRMaj;

/**
 * Multiplies larger matrices with the same sums as EJML, in the same order. Each row is an array of its own, since the
 * JVM turns a loop into vector instructions only where all its arrays share one index.
 */
final class RowProduct {
    /** For fewer rows or columns, copying them costs more than it saves. */
    private static final int LEAST_SIZE = 20;

    private RowProduct() {}

    static boolean pays(int rows, int terms, int columns) {
        return Math.min(rows, Math.min(terms, columns)) >= LEAST_SIZE;
    }

    static DMatrixRMaj of(DMatrixRMaj a, DMatrixRMaj b) {
        if (a.numCols != b.numRows) {
            throw new MatrixDimensionException(a.numCols + " columns cannot multiply " + b.numRows + " rows");
        }
        double[][] right = b.get2DData();
        DMatrixRMaj product = new DMatrixRMaj(a.numRows, b.numCols);
        double[] row = new double[b.numCols];
        for (int i = 0; i < a.numRows; i++) {
            Arrays.fill(row, 0);
            int k = 0;
            for (; k + 4 <= right.length; k += 4) {
                addFour(row, a.data, i * a.numCols + k, right, k);
            }
            for (; k < right.length; k++) {
                RowReduction.subtract(row, -a.unsafe_get(i, k), right[k], 0);
            }
            System.arraycopy(row, 0, product.data, i * row.length, row.length);
        }
        return product;
    }

    private static void addFour(double[] row, double[] factors, int at, double[][] right, int k) {
        double f0 = factors[at];
        double f1 = factors[at + 1];
        double f2 = factors[at + 2];
        double f3 = factors[at + 3];
        double[] r0 = right[k];
        double[] r1 = right[k + 1];
        double[] r2 = right[k + 2];
        double[] r3 = right[k + 3];
        for (int j = 0; j < row.length; j++) {
            row[j] = row[j] + f0 * r0[j] + f1 * r1[j] + f2 * r2[j] + f3 * r3[j];
        }
    }
}
