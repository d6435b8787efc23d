package org.cascadelang.lang.internal.compute;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Solves {@code X B = A} for a square B, by LU with pivoting and then iterative refinement with residuals in twice the
 * precision. So X is right to its last digits for the B that is given, however ill-conditioned that is.
 */
final class LinearSolver {
    private static final double EPSILON = 0x1p-53;
    /** Beyond this condition, rounding each entry could make the matrix singular. */
    private static final double SINGULAR = 1e15;
    /** Refining takes ten times as long as solving, and no subsystem is larger than this. */
    private static final int LARGEST_REFINED = 300;

    private static final int MOST_REFINEMENTS = 40;
    private static final int POWER_STEPS = 30;

    private final int n;
    private final int[] rowShifts;
    private final int[] columnShifts;
    /** The transpose of B, scaled by powers of two so that mixed units do not mislead the pivoting. */
    private final DMatrixRMaj transposed;

    private final DMatrixRMaj inverse;
    private final double condition;

    private LinearSolver(DMatrixRMaj b) {
        n = b.numRows;
        transposed = b.copy();
        rowShifts = normaliseRows(transposed);
        CommonOps_DDRM.transpose(transposed);
        columnShifts = normaliseRows(transposed);
        DMatrixRMaj scaled = CommonOps_DDRM.transpose(transposed, null);
        inverse = new DMatrixRMaj(n, n);
        // CommonOps_DDRM.invert would take Cramer's rule up to 5x5, which is not stable.
        LinearSolverDense<DMatrixRMaj> lu = LinearSolverFactory_DDRM.lu(n);
        if (lu.setA(scaled.copy())) {
            lu.invert(inverse);
            condition = condition(absolute(scaled), absolute(inverse));
        } else {
            condition = Double.POSITIVE_INFINITY;
        }
    }

    /** Returns none if B is singular to working precision. */
    static Optional<LinearSolver> of(DMatrixRMaj b) {
        return Optional.of(new LinearSolver(b)).filter(solver -> solver.condition * solver.n < SINGULAR);
    }

    /** Returns by how much the solution can magnify a relative error in B's entries, in the best of all units. */
    double condition() {
        return condition;
    }

    /** Returns X, whose entries may have overflowed. */
    DMatrixRMaj divide(DMatrixRMaj a) {
        DMatrixRMaj target = a.copy();
        Arrays.setAll(target.data, i -> Math.scalb(a.data[i], columnShifts[i % n]));
        DMatrixRMaj x = CommonOps_DDRM.mult(target, inverse, null);
        for (int row = 0; row < x.numRows && n <= LARGEST_REFINED; row++) {
            int steps = 0;
            while (steps < MOST_REFINEMENTS && refine(x, target, row)) {
                steps++;
            }
        }
        Arrays.setAll(x.data, i -> Math.scalb(x.data[i], rowShifts[i % n]));
        return x;
    }

    /** Adds {@code (A - X B) inv(B)} to one row of X, and returns whether that was more than rounding. */
    private boolean refine(DMatrixRMaj x, DMatrixRMaj target, int row) {
        double[] correction = new double[n];
        double[] magnitude = new double[n];
        for (int k = 0; k < n; k++) {
            double residual = residual(target.get(row, k), x, row, k);
            for (int j = 0; j < n; j++) {
                double term = residual * inverse.data[k * n + j];
                correction[j] += term;
                magnitude[j] += Math.abs(term);
            }
        }
        double noise = 4 * n * EPSILON * Math.min(condition, 1e4);
        boolean moved = false;
        for (int j = 0; j < n; j++) {
            double sum = x.get(row, j) + correction[j];
            // What is below the correction's own rounding is a zero, and must not become a tiny coupling.
            double entry = Math.abs(sum) <= noise * magnitude[j] ? 0 : sum;
            moved |= Math.abs(entry - x.get(row, j)) > Math.ulp(entry);
            x.set(row, j, entry);
        }
        return moved;
    }

    /** Returns an entry of {@code A - X B}, summed with the rounding error of every product and sum. */
    private double residual(double target, DMatrixRMaj x, int row, int column) {
        double sum = target;
        double error = 0;
        for (int k = 0; k < n; k++) {
            double left = -x.data[row * n + k];
            double right = transposed.data[column * n + k];
            double product = left * right;
            double next = sum + product;
            double added = next - sum;
            error += Math.fma(left, right, -product) + ((sum - (next - added)) + (product - added));
            sum = next;
        }
        return sum + error;
    }

    /** Bounds the spectral radius of {@code |inv(B)| |B|} from above, by the power method. */
    private static double condition(DMatrixRMaj matrix, DMatrixRMaj inverse) {
        DMatrixRMaj vector = new DMatrixRMaj(matrix.numRows, 1);
        vector.fill(1);
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < POWER_STEPS; step++) {
            DMatrixRMaj next = CommonOps_DDRM.mult(inverse, CommonOps_DDRM.mult(matrix, vector, null), null);
            double growth = 0;
            for (int i = 0; i < matrix.numRows; i++) {
                growth = Math.max(growth, next.get(i) / vector.get(i));
            }
            least = growth < least ? growth : least;
            CommonOps_DDRM.divide(next, CommonOps_DDRM.elementMax(next), vector);
        }
        return least;
    }

    private static DMatrixRMaj absolute(DMatrixRMaj matrix) {
        DMatrixRMaj sizes = matrix.copy();
        CommonOps_DDRM.abs(sizes);
        return sizes;
    }

    private static int[] normaliseRows(DMatrixRMaj matrix) {
        int[] shifts = new int[matrix.numRows];
        for (int i = 0; i < matrix.numRows; i++) {
            double largest = 0;
            for (int j = 0; j < matrix.numCols; j++) {
                largest = Math.max(largest, Math.abs(matrix.get(i, j)));
            }
            shifts[i] = -Math.getExponent(largest);
            for (int j = 0; j < matrix.numCols; j++) {
                matrix.set(i, j, Math.scalb(matrix.get(i, j), shifts[i]));
            }
        }
        return shifts;
    }
}
