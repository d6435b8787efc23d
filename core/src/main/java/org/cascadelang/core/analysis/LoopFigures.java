package org.cascadelang.core.analysis;

import java.util.List;

/**
 * What engineers judge a loop by, while no control is at a limit. With a period they are those of the sampled loop, with
 * its delay and the oldest values of the neighbours. They are computed in doubles, and are no proofs.
 *
 * @param isSampled whether they are those of the sampled loop, whose pole z is given as {@code ln(z) / period}
 * @param slowest the rightmost pole
 * @param leastDamped the pole with the least damping ratio
 * @param steps for each port; in a large network, for some that are spread along it
 * @param margins for each control that has a gain; in a large network, for some that are spread along it
 * @param isComplete whether no port and no control was left out
 */
public record LoopFigures(
        boolean isSampled,
        Pole slowest,
        Pole leastDamped,
        List<StepFigures> steps,
        List<ActuatorMargins> margins,
        boolean isComplete) {
    /** Copies the lists. */
    public LoopFigures {
        steps = List.copyOf(steps);
        margins = List.copyOf(margins);
    }
}
