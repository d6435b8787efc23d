package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Matrix;

/**
 * Finds out whether a row is a combination of others. An entry counts as zero only beside the terms that it was summed
 * from, so the answer does not depend on the units of the columns.
 */
final class RowCombinations {
    private static final double ROUNDING = 1e-12;

    /** A row that is zero at the pivots before it, as a combination of the rows that were added. */
    private static final class Reduced {
        final double[] entries;
        final int pivot;
        final double[] weights;

        Reduced(double[] entries, int pivot, double[] weights) {
            this.entries = entries;
            this.pivot = pivot;
            this.weights = weights;
        }
    }

    private final List<Reduced> basis = new ArrayList<>();
    private final int rows;
    private int firstDependent = -1;

    RowCombinations(Matrix matrix) {
        rows = matrix.rows();
        double[][] all = matrix.toArray();
        for (int i = 0; i < rows; i++) {
            double[] weights = new double[rows];
            int pivot = reduce(all[i], weights);
            if (pivot >= 0) {
                for (int k = 0; k < rows; k++) {
                    weights[k] = k == i ? 1 : -weights[k];
                }
                basis.add(new Reduced(all[i], pivot, weights));
            } else if (firstDependent < 0) {
                firstDependent = i;
            }
        }
    }

    /** Returns the first row that is a combination of those above it, or -1. */
    int firstDependent() {
        return firstDependent;
    }

    /** Returns the weights with which the rows add up to this one, if there are any. */
    Optional<double[]> weightsOf(double[] row) {
        double[] weights = new double[rows];
        return reduce(row.clone(), weights) < 0 ? Optional.of(weights) : Optional.empty();
    }

    /** Subtracts the basis from a row, and returns the position of the largest entry that is left, or -1. */
    private int reduce(double[] row, double[] weights) {
        double[] summed = Arrays.stream(row).map(Math::abs).toArray();
        for (Reduced known : basis) {
            double factor = row[known.pivot] / known.entries[known.pivot];
            for (int j = 0; j < row.length; j++) {
                summed[j] += Math.abs(factor * known.entries[j]);
                row[j] -= factor * known.entries[j];
                row[j] = Math.abs(row[j]) <= ROUNDING * summed[j] && Double.isFinite(row[j]) ? 0 : row[j];
            }
            for (int k = 0; k < rows; k++) {
                weights[k] += factor * known.weights[k];
            }
        }
        int pivot = -1;
        for (int j = 0; j < row.length; j++) {
            pivot = row[j] != 0 && (pivot < 0 || Math.abs(row[j]) > Math.abs(row[pivot])) ? j : pivot;
        }
        return pivot;
    }
}
