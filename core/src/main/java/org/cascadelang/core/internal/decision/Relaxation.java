package org.cascadelang.core.internal.decision;

/** One thing that a design could do without, for the sake of its cost. */
public enum Relaxation {
    LOCK,
    FIXED_GAINS,

    /** Every state is measured. */
    SENSORS,

    /** Controllers may read their neighbours. */
    FEEDBACK,

    /** The goal is {@code stable}. */
    GOAL,
    INDICES,
    DECAY,
    MAX_GAIN,

    /** There is no period, and so no delay. */
    TIMING,

    /** All of those, in their order. It is tried only where none helps by itself. */
    ALL,

    /** The gains serve the nominal plant alone. */
    RANGES
}
