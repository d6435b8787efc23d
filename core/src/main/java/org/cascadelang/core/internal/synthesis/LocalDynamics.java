package org.cascadelang.core.internal.synthesis;

import java.util.Arrays;
import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A subsystem's own dynamics, ready for arithmetic.
 *
 * @param f {@code A + Bv H_ii + Bu K_ii + decay I}, with the pinned K
 * @param isTolerated whether that decay is negative
 */
record LocalDynamics(
        DMatrixRMaj a, DMatrixRMaj f, DMatrixRMaj bv, DMatrixRMaj bu, PortInequality port, boolean isTolerated) {
    /** Up to here, P1 costs no more than the poles would. */
    private static final int FEW_STATES = 5;

    /** Empty if no storage fits its port. */
    static Optional<LocalDynamics> of(StepInput stepInput, Design design) {
        DMatrixRMaj bv = Dense.of(stepInput.subsystem().bv());
        DMatrixRMaj bu = Dense.of(stepInput.subsystem().bu());
        DMatrixRMaj f = stepInput.own().through(bv, bu, stepInput.states(), null);
        DMatrixRMaj a = Dense.of(stepInput.subsystem().a());
        Dense.addAt(f, 0, 0, a);
        for (int k = 0; k < f.numRows; k++) {
            f.add(k, k, stepInput.decay());
        }
        return PortInequality.of(stepInput.subsystem(), design)
                .map(port -> new LocalDynamics(a, f, bv, bu, port, stepInput.decay() < 0));
    }

    /** Returns false where P1 surely fails: a pole lies on the right, or a port has no damping. */
    boolean mayDissipateUnaided() {
        if (CommonOps_DDRM.elementMaxAbs(port.loss()) > 0) {
            return true;
        }
        if (states() > FEW_STATES && Dense.isFinite(f) && Poles.grow(Poles.of(Sparse.of(f)))) {
            return false;
        }
        DMatrixRMaj atPorts =
                Dense.times(port.match().c(), Dense.times(f, port.match().b()));
        return CommonOps_DDRM.trace(f) < 0 && Dense.root(Dense.scaled(-1, Dense.plusTranspose(atPorts))) != null;
    }

    /** Returns how fast it moves by itself. Where a self-coupling happens to cancel A, that is still the pace of A. */
    double pace() {
        double own = Arrays.equals(a.data, f.data) ? 0 : RateEstimates.of(a);
        double rate = Math.max(RateEstimates.of(f), own);
        // Integrators alone have no rate, and their nominal tolerance must not pass for one.
        return isTolerated && own == 0 && rate <= SynthesisOptions.NOMINAL_TOLERANCE ? 0 : rate;
    }

    double pace(int state) {
        return Math.max(Math.abs(f.get(state, state)), Math.abs(a.get(state, state)));
    }

    int states() {
        return f.numRows;
    }
}
