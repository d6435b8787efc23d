package org.cascadelang.core.analysis;

import static org.cascadelang.core.analysis.Disturbance.require;

/**
 * A step in one set point. Changes of the same set point add up.
 *
 * @param subsystem the name of the subsystem that regulates the signal
 * @param signal counts from 0 among its regulated signals
 * @param size by how much the set point moves
 * @param start when it moves
 */
public record SetPointChange(String subsystem, int signal, double size, double start) {
    /** Checks the size and the time. */
    public SetPointChange {
        require(Double.isFinite(size), "the change of a set point must be finite");
        require(start >= 0 && Double.isFinite(start), "a set point must change at time 0 or later");
    }
}
