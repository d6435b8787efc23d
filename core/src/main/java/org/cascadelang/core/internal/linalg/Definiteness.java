package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/** Proves weighted sums of some sparse symmetric matrices positive definite, each by one Cholesky factorisation. */
public final class Definiteness {
    /** The share of the diagonal that is given up, far more than rounding in the factorisation can add. */
    private static final double RESERVE = 1e-11;

    private final DMatrixSparseCSC sum;
    private final double[][] terms;
    private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();

    /**
     * Orders the joint pattern of the terms.
     *
     * @param owners the subsystem of each row
     */
    public Definiteness(List<Sparse> matrices, int[] owners) {
        Sparse joint = matrices.stream().map(Sparse::abs).reduce(Sparse.identity(owners.length), Sparse::plus);
        int[] order = Ordering.of(joint, owners);
        Sparse pattern = joint.select(order);
        sum = pattern.data.copy();
        terms = matrices.stream()
                .map(term -> aligned(term.select(order), pattern))
                .toArray(double[][]::new);
    }

    private static double[] aligned(Sparse term, Sparse pattern) {
        DMatrixSparseCSC places = pattern.data;
        double[] values = new double[places.nz_length];
        double[] scattered = new double[places.numRows];
        for (int j = 0; j < places.numCols; j++) {
            term.forEachIn(j, (row, column, value) -> scattered[row] = value);
            for (int at = places.col_idx[j]; at < places.col_idx[j + 1]; at++) {
                values[at] = scattered[places.nz_rows[at]];
                scattered[places.nz_rows[at]] = 0;
            }
        }
        return values;
    }

    /** Returns whether the sum of the terms with these weights is positive definite. NaN fails. */
    public boolean holds(double... weights) {
        for (int column = 0; column < sum.numCols; column++) {
            for (int at = sum.col_idx[column]; at < sum.col_idx[column + 1]; at++) {
                double value = 0;
                double size = 0;
                for (int term = 0; term < terms.length; term++) {
                    value += weights[term] * terms[term][at];
                    size += Math.abs(weights[term] * terms[term][at]);
                }
                sum.nz_values[at] = sum.nz_rows[at] == column ? value - RESERVE * size : value;
            }
        }
        if (!cholesky.decompose(sum)) {
            return false;
        }
        DMatrixSparseCSC factor = cholesky.getL();
        return Arrays.stream(factor.nz_values, 0, factor.col_idx[factor.numCols])
                .allMatch(Double::isFinite);
    }
}
