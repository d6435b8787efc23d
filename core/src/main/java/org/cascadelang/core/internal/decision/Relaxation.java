package org.cascadelang.core.internal.decision;

/** One thing that a design could do without, for the sake of its cost. */
public enum Relaxation {
    /** Controllers may read their neighbours. */
    FEEDBACK,
    /** The goal is {@code stable}. */
    GOAL,
    INDICES,
    DECAY,
    MAX_GAIN,
    /** There is no period, and so no delay. */
    TIMING,
    /** Every state is measured. */
    SENSORS,
    FIXED_GAINS,
    LOCK
}
