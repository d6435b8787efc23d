package org.cascadelang.lang.internal.compute;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Matrix arithmetic that is charged to the budget, and whose results are finite. */
final class MatrixArithmetic {
    /** Beyond this condition number an inverse has lost half its digits. */
    private static final double WORST_QUIET_CONDITION = 1e8;

    private final EvaluationLimits budget;

    MatrixArithmetic(EvaluationLimits budget) {
        this.budget = budget;
    }

    static String shapes(Operand left, Operand right) {
        return left.quote() + " is " + left.matrix().shape() + " and " + right.quote() + " is "
                + right.matrix().shape();
    }

    Matrix map(Matrix matrix, DoubleUnaryOperator function, Location place) {
        int columns = matrix.columns();
        double[] entries = budget.allocate(matrix.rows(), columns, place);
        for (int i = 0; i < entries.length; i++) {
            entries[i] = function.applyAsDouble(matrix.get(i / columns, i % columns));
        }
        return FiniteValues.matrix(matrix.rows(), columns, entries, place);
    }

    Matrix entrywise(String operator, Operand left, Operand right, DoubleBinaryOperator function) {
        Matrix a = left.matrix();
        Matrix b = right.matrix();
        Location place = left.place().through(right.place());
        boolean oneOnLeft = left.isScalar();
        boolean oneOnRight = right.isScalar();
        if (!oneOnLeft && !oneOnRight && (a.rows() != b.rows() || a.columns() != b.columns())) {
            String cause = a.rows() == b.columns() && a.columns() == b.rows() ? "; one of them needs a transpose" : "";
            throw ProblemCode.SHAPE_MISMATCH.failure(
                    place, shapes(left, right) + ", but " + operator + " needs equal shapes, or a number" + cause);
        }
        if (oneOnLeft && oneOnRight) {
            return Matrix.of(FiniteValues.finite(function.applyAsDouble(a.get(0, 0), b.get(0, 0)), place));
        }
        Matrix shape = oneOnLeft ? b : a;
        double[] entries = budget.allocate(shape.rows(), shape.columns(), place);
        for (int i = 0; i < entries.length; i++) {
            int row = i / shape.columns();
            int column = i % shape.columns();
            entries[i] = function.applyAsDouble(
                    oneOnLeft ? a.get(0, 0) : a.get(row, column), oneOnRight ? b.get(0, 0) : b.get(row, column));
        }
        return FiniteValues.matrix(shape.rows(), shape.columns(), entries, place);
    }

    Matrix transpose(Matrix matrix, Location place) {
        double[] entries = budget.allocate(matrix.columns(), matrix.rows(), place);
        Arrays.setAll(entries, i -> matrix.get(i % matrix.rows(), i / matrix.rows()));
        return Matrix.rowMajor(matrix.columns(), matrix.rows(), entries);
    }

    Matrix identity(long rows, long columns, Location place) {
        double[] entries = budget.allocate(rows, columns, place);
        for (int i = 0; i < Math.min(rows, columns); i++) {
            entries[(int) (i * columns + i)] = 1;
        }
        return Matrix.rowMajor((int) rows, (int) columns, entries);
    }

    Matrix multiply(Matrix a, Matrix b, Location place) {
        double[] entries = budget.allocate(a.rows(), b.columns(), place);
        budget.spend(2.0 * entries.length * a.columns(), place);
        if (!a.isEmpty() && !b.isEmpty()) {
            CommonOps_DDRM.mult(dense(a), dense(b), DMatrixRMaj.wrap(a.rows(), b.columns(), entries));
        }
        return FiniteValues.matrix(a.rows(), b.columns(), entries, place);
    }

    Matrix inverse(Operand operand) {
        Matrix matrix = operand.matrix();
        if (matrix.rows() != matrix.columns()) {
            throw ProblemCode.SHAPE_MISMATCH.failure(
                    operand.place(),
                    "only a square matrix has an inverse, but " + operand.quote() + " is " + matrix.shape());
        }
        return divide(identity(matrix.rows(), matrix.rows(), operand.place()), operand, operand.place());
    }

    /** Returns {@code a inv(b)} for a square b that fits, without rounding the inverse in between. */
    Matrix divide(Matrix a, Operand b, Location place) {
        int n = a.columns();
        if (n == 0) {
            return a;
        }
        budget.spend(2.0 * n * n * (n + a.rows()), place);
        LinearSolver solver = LinearSolver.of(dense(b.matrix()))
                .orElseThrow(() -> ProblemCode.NOT_FINITE.failure(
                        b.place(), b.quote() + " is singular to working precision, so it has no inverse"));
        if (solver.condition() > WORST_QUIET_CONDITION) {
            budget.warn(ProblemCode.ILL_CONDITIONED.warning(
                    b.place(),
                    b.quote() + " is nearly singular: its inverse can magnify an error in its entries "
                            + Wording.number(solver.condition(), 1) + " times, so up to "
                            + Math.round(Math.log10(solver.condition()))
                            + " of 16 digits are lost; the verdict is about the numbers as computed"));
        }
        return FiniteValues.matrix(a.rows(), n, solver.divide(dense(a)).data, place);
    }

    private static DMatrixRMaj dense(Matrix matrix) {
        return DMatrixRMaj.wrap(matrix.rows(), matrix.columns(), matrix.toRowMajor());
    }
}
