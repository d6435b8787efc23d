package org.cascadelang.runtime;

/** Why a loop ended. Its actuators have been made safe in every case. */
public enum StopReason {
    /** {@link ControlLoop#stop()} was called. */
    REQUESTED,
    /** The thread was interrupted; it still has its interrupt status. */
    INTERRUPTED,
    /** A measured or received state was NaN or infinite. */
    NON_FINITE_STATE,
    /** The controller refused its inputs, or gave NaN or an infinity, which was not written. */
    NON_FINITE_CONTROL,
    /** A neighbour's state was older than its watchdog allows, or never came. */
    STALE_NEIGHBOUR,
    /** More cycles in a row ended late than the loop allows, so it does not run at its period. */
    OVERRUNS
}
