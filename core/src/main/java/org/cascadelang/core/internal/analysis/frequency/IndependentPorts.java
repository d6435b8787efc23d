package org.cascadelang.core.internal.analysis.frequency;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cascadelang.core.internal.linalg.Sparse;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Removes the combinations of ports that neither drive nor show anything, so that G can be inverted. */
final class IndependentPorts {
    private static final double RANK_TOLERANCE = 1e-11;

    private IndependentPorts() {}

    /** Returns G on the remaining ports. Empty if none remains. */
    static Optional<TransferMatrix> independent(TransferMatrix g) {
        Sparse samples = samples(g);
        double[] sizes = samples.columnSums();
        Sparse units = Sparse.diagonal(
                DoubleStream.of(sizes).map(size -> size == 0 ? 1 : 1 / size).toArray());
        Sparse even = samples.times(units);
        double[] rowSizes = even.transpose().columnSums();
        DMatrixRMaj idle =
                kernel(even.map((row, column, value) -> value / rowSizes[row]).dense());
        if (idle.numCols == 0 || idle.numCols == g.ports()) {
            return idle.numCols == 0 ? Optional.of(g) : Optional.empty();
        }
        var qr = DecompositionFactory_DDRM.qr(idle.numRows, idle.numCols);
        qr.decompose(units.times(idle));
        DMatrixRMaj rest = CommonOps_DDRM.extract(qr.getQ(null, false), 0, g.ports(), idle.numCols, g.ports());
        return Optional.of(g.through(Sparse.of(rest).transpose()));
    }

    /** Stacks the real and imaginary parts of G and its transpose, at frequencies that are nothing special. */
    private static Sparse samples(TransferMatrix g) {
        int m = g.ports();
        double[] frequencies = {0.731 * g.slowest(), 1.093 * Math.sqrt(g.slowest() * g.fastest()), 1.377 * g.fastest()};
        Sparse.Builder stack = new Sparse.Builder(4 * m * frequencies.length, m);
        for (int i = 0; i < frequencies.length; i++) {
            int top = 4 * m * i;
            g.at(frequencies[i])
                    .map(Sparse::of)
                    .ifPresent(value -> value.forEach((row, column, entry) -> {
                        if (column % 2 == 0) {
                            stack.add(top + row, column / 2, entry);
                            stack.add(top + 2 * m + column + row % 2, row / 2, entry);
                        }
                    }));
        }
        return stack.build();
    }

    private static DMatrixRMaj kernel(DMatrixRMaj tall) {
        var svd = DecompositionFactory_DDRM.svd(tall.numRows, tall.numCols, false, true, true);
        if (!svd.decompose(tall)) {
            throw new ArithmeticException("the singular values did not converge");
        }
        return SingularOps_DDRM.nullSpace(svd, null, RANK_TOLERANCE);
    }
}
