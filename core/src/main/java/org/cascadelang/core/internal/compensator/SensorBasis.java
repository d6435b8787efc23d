package org.cascadelang.core.internal.compensator;

import java.util.Arrays;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Sensing;
import org.ejml.data.DMatrixRMaj;

/**
 * A subsystem's state, split into what its sensors give and the rest: {@code x = seen y + unseen h}, where
 * {@code y = toSeen x = fromSensors m} and {@code h = toUnseen x}. Both parts are in the units of a storage.
 */
record SensorBasis(
        DMatrixRMaj fromSensors, DMatrixRMaj toSeen, DMatrixRMaj seen, DMatrixRMaj toUnseen, DMatrixRMaj unseen) {
    /** @param storage its diagonal says how large the states are beside each other */
    static SensorBasis of(Subsystem subsystem, Matrix storage) {
        int n = subsystem.states();
        double[] toScaled = new double[n];
        double[] fromScaled = new double[n];
        // Powers of two, so that a sensor on a state gives that state without rounding.
        Arrays.setAll(toScaled, k -> Math.scalb(1.0, Math.getExponent(Math.sqrt(storage.get(k, k)))));
        Arrays.setAll(fromScaled, k -> 1 / toScaled[k]);
        ColumnSpace sensors =
                ColumnSpace.of(Dense.rowsScaled(fromScaled, Dense.transpose(Dense.of(Sensing.sensors(subsystem)))));
        DMatrixRMaj rest = Dense.complement(sensors.basis());
        return new SensorBasis(
                Dense.transpose(sensors.weights()),
                Dense.transpose(Dense.rowsScaled(toScaled, sensors.basis())),
                Dense.rowsScaled(fromScaled, sensors.basis()),
                Dense.transpose(Dense.rowsScaled(toScaled, rest)),
                Dense.rowsScaled(fromScaled, rest));
    }

    /** Returns the matrix from m to the state whose unseen part is zero. */
    DMatrixRMaj leastState() {
        return Products.of(seen, fromSensors);
    }

    boolean seesAll() {
        return unseen.numCols == 0;
    }
}
