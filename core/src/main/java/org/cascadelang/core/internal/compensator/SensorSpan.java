package org.cascadelang.core.internal.compensator;

import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Sensing;
import org.ejml.data.DMatrixRMaj;

/** What can be computed from a subsystem's sensors at one instant. */
public final class SensorSpan {
    private SensorSpan() {}

    /** Returns whether each regulated signal is a combination of the measured ones. */
    public static boolean holdsRegulated(Subsystem subsystem) {
        DMatrixRMaj measured = Dense.transpose(Dense.of(Sensing.sensors(subsystem)));
        DMatrixRMaj regulated = Dense.transpose(Dense.of(subsystem.regulated().matrix()));
        return regulated.numCols == 0
                || ColumnSpace.of(Dense.sideBySide(measured, regulated)).rank()
                        == ColumnSpace.of(measured).rank();
    }
}
