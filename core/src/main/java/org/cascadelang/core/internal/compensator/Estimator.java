package org.cascadelang.core.internal.compensator;

import java.util.Map;
import org.ejml.data.DMatrixRMaj;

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

    int size() {
        return t.numRows;
    }
}
