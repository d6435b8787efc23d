package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.linalg.Dense.times;

import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.LmiSolution;
import org.cascadelang.core.internal.lmi.Unknown;
import org.cascadelang.core.internal.synthesis.Window.GainSlot;
import org.ejml.data.DMatrixRMaj;

/**
 * A gain in terms of the unknowns: {@code K = diag(units) (direct reading + mixed inv(Y) dual)}.
 *
 * @param units a column with the unit of each control
 * @param y the free part of the storage of the member that it reads, to which {@code dual} belongs. It is empty where
 *     the gain reads a solved node
 */
record FreeGain(
        GainSlot slot,
        DMatrixRMaj units,
        Unknown direct,
        DMatrixRMaj reading,
        Unknown mixed,
        Unknown y,
        DMatrixRMaj dual) {
    /** In the solver's units, an entry this small is rounding, and is made the zero that it stands for. */
    private static final double NOISE = 1e-13;

    /** Returns K. Its entries are NaN if rounding has left Y singular. */
    DMatrixRMaj value(LmiSolution solution) {
        DMatrixRMaj freeReading = times(inverseY(solution), dual);
        DMatrixRMaj k = Dense.plus(times(solution.value(direct), reading), times(solution.value(mixed), freeReading));
        for (int state = 0; state < k.numCols; state++) {
            double noise =
                    NOISE * Math.sqrt(Dense.columnSquares(reading, state) + Dense.columnSquares(freeReading, state));
            for (int control = 0; control < k.numRows; control++) {
                double entry = k.get(control, state);
                k.set(control, state, Math.abs(entry) < noise ? 0 : units.get(control) * entry + 0.0);
            }
        }
        return k;
    }

    DMatrixRMaj inverseY(LmiSolution solution) {
        DMatrixRMaj value = solution.value(y);
        return Dense.positiveInverse(value).orElseGet(() -> Dense.scaled(Double.NaN, value));
    }
}
