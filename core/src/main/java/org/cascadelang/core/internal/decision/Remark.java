package org.cascadelang.core.internal.decision;

import java.util.List;
import org.cascadelang.core.analysis.ActuatorMargins;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.ranges.RangeOutcome;
import org.cascadelang.core.internal.synthesis.Repair;

/** What the search has learnt about a certified design, beyond what its certificate shows. */
public sealed interface Remark {
    /** These steps had no usable solution by themselves. */
    record Repaired(List<Repair> repairs) implements Remark {}

    /** The plant has a certificate without the gains that were designed, too. */
    record PassesUnaided() implements Remark {}

    /**
     * The cost is this multiple of the best central controller's.
     *
     * @param trials the designs that were made with one thing less, the cheapest first
     */
    record CostRatio(double ratio, List<Trial> trials) implements Remark {}

    /** These subsystems keep the gains of the first certificate, although there is a cost. */
    record TooLargeToTune(List<String> subsystems) implements Remark {}
    /** The loop rings at this pole. */
    record PoorlyDamped(Pole pole, boolean isSampled) implements Remark {}

    /** This actuator has the thinnest margins, and they are too thin. */
    record ThinMargin(ActuatorMargins margins, boolean isSampled) implements Remark {}

    /** The cost ratio under a relaxation, and whether that is clearly less. */
    record Trial(Relaxation relaxation, double ratio, boolean helps) {}

    /**
     * The design holds for all values in the ranges.
     *
     * @param isRedesigned whether the gains for the nominal plant had to change
     * @param mayGrow whether only the tolerance of {@code passive} bounds the growth of a mode
     */
    record HoldsOverRanges(RangeOutcome.Proved proof, boolean isRedesigned, boolean mayGrow) implements Remark {}
}
