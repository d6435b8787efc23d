package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.synthesis.Dense.times;

import org.cascadelang.core.internal.lmi.Solution;
import org.cascadelang.core.internal.lmi.Unknown;
import org.cascadelang.core.internal.synthesis.Window.Slot;
import org.ejml.data.DMatrixRMaj;

/**
 * A gain in terms of the unknowns: {@code K = diag(units) (direct reading + mixed inv(Y) dual)}.
 *
 * @param units a column with the unit of each control
 * @param y the free part of the storage of the member that it reads, to which {@code dual} belongs. It is empty where
 *     the gain reads a solved node
 */
record FreeGain(
        Slot slot, DMatrixRMaj units, Unknown direct, DMatrixRMaj reading, Unknown mixed, Unknown y, DMatrixRMaj dual) {
    /** In the solver's units, an entry this small is rounding. */
    private static final double NOISE = 1e-14;

    /** Returns K, given {@code inv(Y)}. */
    DMatrixRMaj value(Solution solution, DMatrixRMaj inverseY) {
        DMatrixRMaj fromFree = times(times(cleaned(solution.value(mixed)), inverseY), dual);
        return Dense.rowsScaled(units.data, Dense.plus(times(cleaned(solution.value(direct)), reading), fromFree));
    }

    private static DMatrixRMaj cleaned(DMatrixRMaj value) {
        for (double entry : value.data) {
            if (!(Math.abs(entry) < NOISE)) {
                return value;
            }
        }
        return value.createLike();
    }
}
