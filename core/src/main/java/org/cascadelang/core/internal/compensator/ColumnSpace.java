package org.cascadelang.core.internal.compensator;

import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** An orthonormal basis of what some columns span, and the weights that give it: {@code basis = columns weights}. */
record ColumnSpace(DMatrixRMaj basis, DMatrixRMaj weights) {
    /** A column that is this near to the earlier ones adds nothing. */
    private static final double DEPENDENT = 1e-9;

    static ColumnSpace of(DMatrixRMaj columns) {
        DMatrixRMaj basis = new DMatrixRMaj(columns.numRows, 0);
        DMatrixRMaj weights = new DMatrixRMaj(columns.numCols, 0);
        for (int j = 0; j < columns.numCols; j++) {
            DMatrixRMaj rest = Dense.part(columns, 0, j, columns.numRows, 1);
            DMatrixRMaj weight = new DMatrixRMaj(columns.numCols, 1);
            weight.set(j, 1);
            double before = NormOps_DDRM.normF(rest);
            // A second pass removes what rounding left of the first.
            for (int pass = 0; pass < 2; pass++) {
                DMatrixRMaj shares = Dense.inner(basis, rest);
                rest = Dense.minus(rest, Dense.times(basis, shares));
                weight = Dense.minus(weight, Dense.times(weights, shares));
            }
            double length = NormOps_DDRM.normF(rest);
            if (length > DEPENDENT * before) {
                CommonOps_DDRM.divide(rest, length);
                CommonOps_DDRM.divide(weight, length);
                basis = Dense.sideBySide(basis, rest);
                weights = Dense.sideBySide(weights, weight);
            }
        }
        return new ColumnSpace(basis, weights);
    }

    int rank() {
        return basis.numCols;
    }
}
