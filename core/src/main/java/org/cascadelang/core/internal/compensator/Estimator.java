package org.cascadelang.core.internal.compensator;

import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How one controller rebuilds its subsystem's state: it keeps {@code e}, which follows {@code T x}, and takes
 * {@code M m + N e} for x.
 *
 * @param hearing what it must be told of the neighbours that drive its subsystem
 * @param injection for each subsystem j, the gain on {@code m_j} less its estimate
 */
record Estimator(DMatrixRMaj t, DMatrixRMaj m, DMatrixRMaj n, Hearing hearing, Map<String, DMatrixRMaj> injection) {
    enum Hearing {
        NOTHING,
        MEASUREMENTS,
        ESTIMATES
    }

    /** Returns the one without states, which takes {@code M m} for x. */
    static Estimator direct(DMatrixRMaj m) {
        return new Estimator(
                new DMatrixRMaj(0, m.numRows), m, new DMatrixRMaj(m.numRows, 0), Hearing.NOTHING, Map.of());
    }

    /** Returns the same for one without injection, with each e in the unit and the sign of the state that it adds most to. */
    Estimator inUnitsOfStates() {
        double[] largest = new double[size()];
        for (int k = 0; k < largest.length; k++) {
            for (int state = 0; state < n.numRows; state++) {
                largest[k] = Math.abs(n.get(state, k)) > Math.abs(largest[k]) ? n.get(state, k) : largest[k];
            }
        }
        Estimator scaled = new Estimator(t.copy(), m, n.copy(), hearing, injection);
        CommonOps_DDRM.multRows(largest, scaled.t);
        CommonOps_DDRM.divideCols(scaled.n, largest);
        return scaled;
    }

    int size() {
        return t.numRows;
    }
}
