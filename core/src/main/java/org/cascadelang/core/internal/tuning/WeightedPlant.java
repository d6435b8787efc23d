package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.minus;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;

import org.ejml.data.DMatrixRMaj;

/** A plant {@code dx/dt = A x + B u} with the cost {@code x'Qx + u'Ru}, as dense matrices in the units of the file. */
record WeightedPlant(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj q, DMatrixRMaj r) {
    int states() {
        return b.numRows;
    }

    int controls() {
        return b.numCols;
    }

    /** Returns {@code F = A + B K}. */
    DMatrixRMaj closedBy(DMatrixRMaj k) {
        return plus(a, times(b, k));
    }

    /** Returns the plant whose cost is ours with the factor {@code exp(-2 rate t)}. */
    WeightedPlant discounted(double rate) {
        return new WeightedPlant(minus(a, scaled(rate, identity(states()))), b, q, r);
    }

    WeightedPlant withControlsDearer(double factor) {
        return new WeightedPlant(a, b, q, scaled(factor, r));
    }
}
