package org.cascadelang.core.internal.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.Inequality;
import org.cascadelang.core.internal.lmi.Lmi;
import org.cascadelang.core.internal.lmi.LmiSolution;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.lmi.Unknown;
import org.ejml.data.DMatrixRMaj;

/** An LMI that is stated in the plant's units, and handed to the solver in coordinates in which it is of size 1. */
final class ScaledLmi {
    /** The matrix {@code left' unknown right}. */
    record Variable(Unknown unknown, DMatrixRMaj left, DMatrixRMaj right) {
        DMatrixRMaj valueIn(LmiSolution solution) {
            return Dense.inner(left, Dense.times(solution.value(unknown), right));
        }
    }

    /** One inequality {@code T W T' > 0}. */
    record Constraint(Inequality inequality, DMatrixRMaj t) {
        /** Adds {@code L' V R + R' V L} to W. */
        void add(DMatrixRMaj left, Variable variable, DMatrixRMaj right) {
            add(left, List.of(variable), new double[] {1}, right);
        }

        /** Does the same for a weighted sum of variables that are scaled alike. */
        void add(DMatrixRMaj left, List<Variable> variables, double[] weights, DMatrixRMaj right) {
            Variable first = variables.get(0);
            Inequality.Side l = inequality.side(0, Dense.outer(t, Dense.times(first.left, left)));
            Inequality.Side r = inequality.side(0, Dense.outer(t, Dense.times(first.right, right)));
            for (int k = 0; k < weights.length; k++) {
                if (weights[k] != 0) {
                    inequality.add(weights[k], l, variables.get(k).unknown, r);
                }
            }
        }
    }

    private final Lmi lmi = new Lmi();

    /** Returns a symmetric variable that is of the order of {@code root' root}. */
    Variable symmetric(DMatrixRMaj root) {
        return new Variable(lmi.symmetric(root.numRows), root, root);
    }

    Variable matrix(DMatrixRMaj left, DMatrixRMaj right) {
        return new Variable(lmi.matrix(left.numRows, right.numRows), left, right);
    }

    /** @param isDomain whether it holds at the start, and keeps a variable positive */
    Constraint require(DMatrixRMaj t, DMatrixRMaj constant, boolean isDomain) {
        Inequality inequality = isDomain ? lmi.domain(t.numRows) : lmi.inequality(t.numRows);
        inequality.addConstant(0.5, 0, 0, Dense.outer(Dense.times(t, constant), t));
        return new Constraint(inequality, t);
    }

    Optional<LmiSolution> solve(double effortWeight, Runnable poll) {
        return Optional.of(lmi.solve(SolverLimits.BRIEF, effortWeight, poll)).filter(LmiSolution::isFeasible);
    }

    /** Returns the diagonal matrix that brings each row of a matrix to length 1, or leaves it if it is zero. */
    static DMatrixRMaj normalising(DMatrixRMaj matrix) {
        double[] lengths = new double[matrix.numRows];
        Arrays.setAll(lengths, i -> Dense.rowSquares(matrix, i));
        return inverseRoots(lengths);
    }

    static DMatrixRMaj inverseRoots(double[] squares) {
        DMatrixRMaj diagonal = new DMatrixRMaj(squares.length, squares.length);
        for (int i = 0; i < squares.length; i++) {
            diagonal.set(i, i, squares[i] > 0 ? 1 / Math.sqrt(squares[i]) : 1);
        }
        return diagonal;
    }
}
