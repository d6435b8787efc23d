package org.cascadelang.core.analysis;

import java.util.Optional;

/**
 * The response to a unit step on one port, from rest.
 *
 * @param subsystem the one that is disturbed
 * @param disturbance the name of its disturbance
 * @param peak the largest size of that port's own output; infinite if it drifts away
 * @param settlingTime from when that output stays within 2 % of its largest distance from its final value; infinite if
 *     it never does
 * @param largestControl the largest size of any control, as a deviation
 * @param control the name of that control, such as {@code s1.u}; empty if no control moves
 */
public record StepFigures(
        String subsystem,
        String disturbance,
        double peak,
        double settlingTime,
        double largestControl,
        Optional<String> control) {}
