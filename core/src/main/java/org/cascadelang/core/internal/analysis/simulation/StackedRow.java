package org.cascadelang.core.internal.analysis.simulation;

import org.cascadelang.core.analysis.SimulationRow;

/** A row whose arrays were made for it, so that its receiver may keep them. */
@SuppressWarnings("ArrayRecordComponent")
record StackedRow(double time, double[] x, double[] u, double[] y, double[] w, double[] c, double[] r)
        implements SimulationRow {}
