package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.jspecify.annotations.Nullable;

/** EJML's operations as expressions. None changes its arguments, and either dimension may be zero. */
public final class Dense {
    private Dense() {}

    public static DMatrixRMaj of(Matrix matrix) {
        return DMatrixRMaj.wrap(matrix.rows(), matrix.columns(), matrix.toRowMajor());
    }

    public static Matrix toMatrix(DMatrixRMaj matrix) {
        return Matrix.rowMajor(matrix.numRows, matrix.numCols, matrix.data);
    }

    public static boolean isFinite(DMatrixRMaj matrix) {
        return !MatrixFeatures_DDRM.hasUncountable(matrix);
    }

    public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return RowProduct.pays(a.numRows, a.numCols, b.numCols) ? RowProduct.of(a, b) : CommonOps_DDRM.mult(a, b, null);
    }

    /** Returns {@code a b} as if summed in twice the precision (Ogita, Rump and Oishi), for terms that cancel. */
    public static DMatrixRMaj accurateTimes(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj product = new DMatrixRMaj(a.numRows, b.numCols);
        for (int i = 0; i < a.numRows; i++) {
            for (int j = 0; j < b.numCols; j++) {
                double sum = 0;
                double error = 0;
                for (int k = 0; k < a.numCols; k++) {
                    double term = a.unsafe_get(i, k) * b.unsafe_get(k, j);
                    double next = sum + term;
                    double added = next - sum;
                    error += Math.fma(a.unsafe_get(i, k), b.unsafe_get(k, j), -term)
                            + ((sum - (next - added)) + (term - added));
                    sum = next;
                }
                product.unsafe_set(i, j, sum + error);
            }
        }
        return product;
    }

    /** Returns {@code a' b}. */
    public static DMatrixRMaj inner(DMatrixRMaj a, DMatrixRMaj b) {
        return RowProduct.pays(a.numCols, a.numRows, b.numCols)
                ? RowProduct.of(transpose(a), b)
                : CommonOps_DDRM.multTransA(a, b, null);
    }

    /** Returns whether two matrices are alike bit for bit. */
    public static boolean isSame(DMatrixRMaj a, DMatrixRMaj b) {
        return a.numRows == b.numRows
                && a.numCols == b.numCols
                && Arrays.equals(a.data, 0, a.getNumElements(), b.data, 0, b.getNumElements());
    }

    /** Returns {@code a b'}. */
    public static DMatrixRMaj outer(DMatrixRMaj a, DMatrixRMaj b) {
        return RowProduct.pays(a.numRows, a.numCols, b.numRows)
                ? RowProduct.of(a, transpose(b))
                : CommonOps_DDRM.multTransB(a, b, null);
    }

    public static DMatrixRMaj transpose(DMatrixRMaj a) {
        return CommonOps_DDRM.transpose(a, null);
    }

    public static DMatrixRMaj plus(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.add(a, b, null);
    }

    public static DMatrixRMaj minus(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.subtract(a, b, null);
    }

    public static DMatrixRMaj scaled(double factor, DMatrixRMaj a) {
        DMatrixRMaj result = a.copy();
        CommonOps_DDRM.scale(factor, result);
        return result;
    }

    /** Returns the size of each entry. */
    public static DMatrixRMaj abs(DMatrixRMaj a) {
        DMatrixRMaj sizes = a.copy();
        CommonOps_DDRM.abs(sizes);
        return sizes;
    }

    /** Returns {@code diag(factors) a}. */
    public static DMatrixRMaj rowsScaled(double[] factors, DMatrixRMaj a) {
        DMatrixRMaj result = a.copy();
        CommonOps_DDRM.multRows(factors, result);
        return result;
    }

    /** Returns {@code diag(factors) a diag(factors)}. */
    public static DMatrixRMaj congruent(double[] factors, DMatrixRMaj a) {
        DMatrixRMaj result = rowsScaled(factors, a);
        CommonOps_DDRM.multCols(result, factors);
        return result;
    }

    /** Returns {@code a + a'}, which is symmetric to the last bit. */
    public static DMatrixRMaj plusTranspose(DMatrixRMaj a) {
        return plus(a, transpose(a));
    }

    /** Returns {@code tr(a' b)}. */
    public static double dot(DMatrixRMaj a, DMatrixRMaj b) {
        double sum = 0;
        for (int at = 0; at < a.getNumElements(); at++) {
            sum += a.data[at] * b.data[at];
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        return dot(DMatrixRMaj.wrap(a.length, 1, a), DMatrixRMaj.wrap(b.length, 1, b));
    }

    /** Returns the logarithm of the determinant of a triangular matrix whose diagonal is positive. */
    public static double logDiagonal(DMatrixRMaj triangular) {
        double sum = 0;
        for (int i = 0; i < triangular.numRows; i++) {
            sum += StrictMath.log(triangular.get(i, i));
        }
        return sum;
    }

    /** Returns the inverse, which is not finite for a singular matrix. */
    public static DMatrixRMaj inverseOrNaN(DMatrixRMaj a) {
        if (a.numRows == 0) {
            return a.copy();
        }
        double[][] rows = a.get2DData();
        RowReduction.invert(rows, () -> {});
        return new DMatrixRMaj(rows);
    }

    public static DMatrixRMaj identity(int size) {
        return CommonOps_DDRM.identity(size);
    }

    public static DMatrixRMaj part(DMatrixRMaj a, int top, int left, int rows, int columns) {
        DMatrixRMaj part = new DMatrixRMaj(rows, columns);
        for (int i = 0; i < rows; i++) {
            System.arraycopy(a.data, (top + i) * a.numCols + left, part.data, i * columns, columns);
        }
        return part;
    }

    /** Adds a block into the target, which is the one argument here that changes. */
    public static void addAt(DMatrixRMaj target, int top, int left, DMatrixRMaj block) {
        for (int i = 0; i < block.numRows; i++) {
            for (int j = 0; j < block.numCols; j++) {
                target.data[(top + i) * target.numCols + left + j] += block.unsafe_get(i, j);
            }
        }
    }

    public static DMatrixRMaj sideBySide(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj both = new DMatrixRMaj(a.numRows, a.numCols + b.numCols);
        addAt(both, 0, 0, a);
        addAt(both, 0, a.numCols, b);
        return both;
    }

    public static double rowSquares(DMatrixRMaj a, int row) {
        double sum = 0;
        for (int j = 0; j < a.numCols; j++) {
            sum += a.unsafe_get(row, j) * a.unsafe_get(row, j);
        }
        return sum;
    }

    public static double columnSquares(DMatrixRMaj a, int column) {
        double sum = 0;
        for (int i = 0; i < a.numRows; i++) {
            sum += a.unsafe_get(i, column) * a.unsafe_get(i, column);
        }
        return sum;
    }

    /** Returns the lower triangular L with {@code L L' = a}, or null if a is not positive definite. */
    public static @Nullable DMatrixRMaj root(DMatrixRMaj a) {
        DMatrixRMaj lower = a.copy();
        boolean found = a.numRows == 0 || new CholeskyDecompositionInner_DDRM(true).decompose(lower);
        return found && isFinite(lower) ? lower : null;
    }

    /** Returns the L of fewest columns with {@code L L' = a}, for a semidefinite a, up to pivots of this size. */
    public static DMatrixRMaj pivotedRoot(DMatrixRMaj a, double negligible) {
        int n = a.numRows;
        double[][] rest = a.get2DData();
        DMatrixRMaj columns = new DMatrixRMaj(n, n);
        int rank = 0;
        for (; rank < n; rank++) {
            int best = 0;
            for (int i = 1; i < n; i++) {
                best = rest[i][i] > rest[best][best] ? i : best;
            }
            if (!(rest[best][best] > negligible)) {
                break;
            }
            double[] column = scaled(1 / Math.sqrt(rest[best][best]), DMatrixRMaj.wrap(1, n, rest[best])).data;
            System.arraycopy(column, 0, columns.data, rank * n, n);
            for (int i = 0; i < n; i++) {
                RowReduction.subtract(rest[i], column[i], column, 0);
                rest[i][best] = 0;
            }
            Arrays.fill(rest[best], 0);
        }
        return transpose(part(columns, 0, 0, rank, n));
    }

    /** Returns the inverse of {@link #root}, so that {@code inv(a)} is its inner product with itself. */
    public static @Nullable DMatrixRMaj inverseRoot(DMatrixRMaj a) {
        DMatrixRMaj lower = root(a);
        return lower == null ? null : lowerInverse(lower);
    }

    /** Returns an inverse that is symmetric to the last bit. Empty unless the matrix is positive definite. */
    public static Optional<DMatrixRMaj> positiveInverse(DMatrixRMaj a) {
        return Optional.ofNullable(inverseRoot(a)).map(root -> inner(root, root));
    }

    /** Returns the inverse by elimination with pivoting. Up to 5x5, EJML's own uses Cramer's rule, which is unstable. */
    public static Optional<DMatrixRMaj> inverse(DMatrixRMaj a) {
        DMatrixRMaj inverse = a.createLike();
        var solver = LinearSolverFactory_DDRM.lu(a.numRows);
        if (!solver.setA(a)) {
            return Optional.empty();
        }
        solver.invert(inverse);
        return Optional.of(inverse).filter(Dense::isFinite);
    }

    public static DMatrixRMaj lowerInverse(DMatrixRMaj lower) {
        DMatrixRMaj inverse = lower.copy();
        TriangularSolver_DDRM.invertLower(inverse.data, inverse.numRows);
        return inverse;
    }

    /**
     * Returns orthonormal columns that complete the given ones to a basis. Where a coordinate axis is orthogonal to
     * them it is kept as it is, so that a fast state is not mixed into a slow one.
     */
    public static DMatrixRMaj complement(DMatrixRMaj columns) {
        int n = columns.numRows;
        DMatrixRMaj rest = identity(n);
        for (int j = 0; j < columns.numCols; j++) {
            takeDirection(rest, times(rest, part(columns, 0, j, n, 1)));
        }
        DMatrixRMaj basis = new DMatrixRMaj(n, n - columns.numCols);
        for (int j = 0; j < basis.numCols; j++) {
            int longest = 0;
            for (int k = 1; k < n; k++) {
                longest = rest.get(k, k) > 1.01 * rest.get(longest, longest) ? k : longest;
            }
            addAt(basis, 0, j, takeDirection(rest, part(rest, 0, longest, n, 1)));
        }
        return basis;
    }

    /** Removes a direction from a projector, and returns it at unit length. */
    private static DMatrixRMaj takeDirection(DMatrixRMaj projector, DMatrixRMaj direction) {
        DMatrixRMaj unit = times(projector, direction);
        CommonOps_DDRM.divide(unit, Math.sqrt(columnSquares(unit, 0)));
        CommonOps_DDRM.multAddTransB(-1, unit, unit, projector);
        return unit;
    }
}
