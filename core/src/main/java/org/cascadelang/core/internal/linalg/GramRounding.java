package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Rounds {@code R'R} to doubles so that its small eigenvalues survive. Rounding each entry by itself loses those below 1e-16
 * of the largest. But doubles of one exponent are integers, and a change of basis with determinant 1 maps integer matrices
 * to integer matrices. So the product is rounded in a basis in which it is well conditioned, which the reduction of Lenstra,
 * Lenstra and Lovasz finds, and is carried back exactly.
 */
public final class GramRounding {
    /** Columns are scaled to a length below 2 to this power, so that their products are integers that doubles hold. */
    private static final int BITS = 26;

    private static final double LOVASZ = 0.75;

    /** For each pair of columns. Rounding could keep the reduction from ending, and any basis gives a valid result. */
    private static final int MOST_STEPS = 100;

    private final int size;
    private final DMatrixRMaj columns;

    /** Each row holds the integer weights of the columns in one vector of the basis. */
    private final double[][] basis;

    /** Each row holds the weights of that vector in the columns. It may overflow, since the result is right modulo 2^64. */
    private final long[][] inverse;

    private GramRounding(DMatrixRMaj columns) {
        this.columns = columns;
        size = columns.numCols;
        basis = Dense.identity(size).get2DData();
        inverse = new long[size][size];
        for (int i = 0; i < size; i++) {
            inverse[i][i] = 1;
        }
    }

    /** Returns a symmetric matrix near {@code root' root}, for a square root of full rank. */
    public static DMatrixRMaj of(DMatrixRMaj root) {
        double[] units = new double[root.numCols];
        Arrays.setAll(
                units, j -> Math.scalb(1.0, BITS - 1 - Math.getExponent(Math.sqrt(Dense.columnSquares(root, j)))));
        DMatrixRMaj columns = root.copy();
        CommonOps_DDRM.multCols(columns, units);
        GramRounding lattice = new GramRounding(columns);
        lattice.reduce();
        return Dense.congruent(Arrays.stream(units).map(unit -> 1 / unit).toArray(), lattice.rounded());
    }

    private void reduce() {
        double[][] vectors = new double[size][];
        double[][] orthogonal = new double[size][];
        for (int k = 0, steps = 0; k < size && steps < MOST_STEPS * size * size; steps++) {
            double[] vector = vector(k);
            for (int j = k - 1; j >= 0; j--) {
                long whole = Math.round(share(vector, orthogonal[j]));
                subtract(k, whole, j);
                RowReduction.subtract(vector, (double) whole, vectors[j], 0);
            }
            vectors[k] = vector(k);
            orthogonal[k] = vectors[k].clone();
            double overlap = 0;
            for (int j = 0; j < k; j++) {
                overlap = share(orthogonal[k], orthogonal[j]);
                RowReduction.subtract(orthogonal[k], overlap, orthogonal[j], 0);
            }
            if (k > 0
                    && Dense.dot(orthogonal[k], orthogonal[k])
                            < (LOVASZ - overlap * overlap) * Dense.dot(orthogonal[k - 1], orthogonal[k - 1])) {
                Collections.swap(Arrays.asList(basis), k, k - 1);
                Collections.swap(Arrays.asList(inverse), k, k - 1);
                k--;
            } else {
                k++;
            }
        }
    }

    private double[] vector(int k) {
        return Dense.accurateTimes(columns, DMatrixRMaj.wrap(size, 1, basis[k])).data;
    }

    private void subtract(int k, long times, int j) {
        for (int i = 0; i < size; i++) {
            basis[k][i] -= times * basis[j][i];
            inverse[j][i] += times * inverse[k][i];
        }
    }

    private DMatrixRMaj rounded() {
        double[][] vectors = IntStream.range(0, size).mapToObj(this::vector).toArray(double[][]::new);
        long[] sums = new long[size * size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                long entry = Math.round(Dense.dot(vectors[a], vectors[b]));
                for (int at = 0; at < sums.length; at++) {
                    sums[at] += inverse[a][at / size] * entry * inverse[b][at % size];
                }
            }
        }
        return DMatrixRMaj.wrap(size, size, Arrays.stream(sums).asDoubleStream().toArray());
    }

    private static double share(double[] vector, double[] direction) {
        return Dense.dot(vector, direction) / Dense.dot(direction, direction);
    }
}
