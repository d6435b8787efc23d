package org.cascadelang.core.internal.linalg;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** A factored sparse matrix. Its rows are scaled first, so that a fast equation does not win every pivot. */
public final class SparseLu {
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver;
    private final Sparse rowScales;

    private SparseLu(LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver, Sparse rowScales) {
        this.solver = solver;
        this.rowScales = rowScales;
    }

    /** Factors a matrix in the order of its columns. Empty if it is singular. */
    public static Optional<SparseLu> of(Sparse matrix) {
        Sparse rowScales = Sparse.diagonal(matrix.transpose().columnSums())
                .map((row, column, sum) -> Math.scalb(1.0, -Math.getExponent(sum)));
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        return solver.setA(rowScales.times(matrix).data)
                ? Optional.of(new SparseLu(solver, rowScales))
                : Optional.empty();
    }

    /** Returns {@code inv(M) right}. */
    public DMatrixRMaj solve(DMatrixRMaj right) {
        DMatrixRMaj solution = right.createLike();
        solver.solve(rowScales.times(right), solution);
        return solution;
    }
}
