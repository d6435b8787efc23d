package org.cascadelang.core.internal.analysis.simulation;

/** Moves the state z of an {@link AugmentedSystem} system through time. */
interface Propagator {
    /** Returns {@code exp(M time) z}. */
    double[] advance(double[] z, double time);

    /** Returns z after this many periods, each of which ends with a sample. */
    double[] advancePeriods(double[] z, double period, long count);
}
