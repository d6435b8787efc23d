package org.cascadelang.core.analysis;

/**
 * One instant of a simulation. Each signal is stacked in the order of the subsystems, and is a deviation from the
 * operating point. At a sample or a switch, u, w and r are the values that hold from then on.
 */
public interface SimulationRow {
    /** Returns the time. */
    double time();

    /** Returns the states of the plant. */
    double[] x();

    /** Returns the controls that act on the plant. */
    double[] u();

    /** Returns the outputs. */
    double[] y();

    /** Returns the disturbances. */
    double[] w();

    /** Returns the states of the controllers. */
    double[] c();

    /** Returns the set points. */
    double[] r();
}
