package org.cascadelang.core.internal.analysis.simulation;

/** One instant of a simulation. */
public final class Row {
    private Row() {}

    /** Receives the rows in order. The signals are stacked, and are deviations from the operating point. */
    @FunctionalInterface
    public interface Consumer {
        /** At a sample or a switch, u and w are the values that hold from then on. */
        void accept(double time, double[] x, double[] u, double[] y, double[] w);
    }
}
