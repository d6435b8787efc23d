package org.cascadelang.core.internal.compensator;

import java.util.Optional;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** What the estimates of a locked controller follow, which a lock holds only through its storage. */
public final class LockedEstimates {
    private static final double AGREEMENT = 1e-6;

    private LockedEstimates() {}

    /**
     * Returns T for estimates e that follow {@code T x}. A storage with a term in {@code e - T x} is least where that
     * vanishes. Empty if the storage is of another form, which shows in that the controls do not move e by {@code T Bu}.
     */
    public static Optional<Matrix> of(Subsystem own, ControllerStates states, Matrix storage) {
        int first = own.states() + states.integrals();
        int count = states.estimates();
        if (storage.rows() != first + count) {
            return Optional.empty();
        }
        DMatrixRMaj q = Dense.of(storage);
        DMatrixRMaj root = Dense.inverseRoot(Dense.part(q, first, first, count, count));
        if (root == null) {
            return Optional.empty();
        }
        DMatrixRMaj t =
                Dense.scaled(-1, Dense.inner(root, Dense.times(root, Dense.part(q, first, 0, count, own.states()))));
        DMatrixRMaj bu = Dense.of(own.bu());
        DMatrixRMaj moved = Dense.part(Dense.of(states.fromControl()), states.integrals(), 0, count, own.controls());
        DMatrixRMaj miss = Dense.minus(Dense.times(t, bu), moved);
        boolean fits = Dense.isFinite(t)
                && CommonOps_DDRM.elementSumAbs(miss)
                        <= AGREEMENT
                                * CommonOps_DDRM.elementSumAbs(Sparse.of(t)
                                        .abs()
                                        .times(Sparse.of(bu).abs().dense()));
        return fits ? Optional.of(Dense.toMatrix(t)) : Optional.empty();
    }
}
