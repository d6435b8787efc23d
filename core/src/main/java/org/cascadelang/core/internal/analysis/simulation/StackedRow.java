package org.cascadelang.core.internal.analysis.simulation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cascadelang.core.analysis.SimulationRow;

/** A row whose arrays were made for it, so that its receiver may keep them. */
@SuppressWarnings("ArrayRecordComponent")
record StackedRow(double time, double[] x, double[] u, double[] y, double[] w, double[] c, double[] r)
        implements SimulationRow {
    StackedRow withControllerStates(double[] states) {
        return new StackedRow(time, x, u, y, w, states, r);
    }

    boolean isFinite() {
        return Stream.of(x, u, y, c).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }
}
