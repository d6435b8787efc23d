package org.cascadelang.generator.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.generator.internal.program.Precision;

/**
 * What was proved about the whole network.
 *
 * @param paragraphs for the description of the network's controller
 * @param maxPeriod the longest safe sampling period, where one is known
 */
public record Claims(List<String> paragraphs, OptionalDouble maxPeriod) {
    /** Returns the claims of a certified result. */
    public static Claims of(Result result, PeriodLimit limit, Precision precision) {
        Network network = result.network();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("Certified in continuous time: the closed loop is " + property(result) + ".");
        network.design().period().ifPresent(period -> paragraphs.add(sampled(network.design(), period)));
        if (network.hasRanges()) {
            paragraphs.add("That holds for every constant choice of the values within their ranges.");
        }
        if (precision == Precision.SINGLE) {
            paragraphs.add("That holds for the gains as they are rounded here, to single precision.");
        }
        network.upstream()
                .ifPresent(handoff -> paragraphs.add("That rests on the hand-off of " + handoff.name()
                        + ", whose owner must add the gain in the reply to their controller."));
        network.downstream().ifPresent(reply -> paragraphs.add("That rests on the reply of " + reply.name() + "."));
        if (!result.gains().isEmpty()) {
            paragraphs.add(limit.describe());
        }
        return new Claims(paragraphs, limit.maxPeriod());
    }

    private static String property(Result result) {
        Design design = result.network().design();
        StringBuilder text = new StringBuilder(Wording.goal(design));
        result.epsilon().ifPresent(epsilon -> text.append(" (epsilon = " + Wording.lowerBound(epsilon) + ")"));
        result.gamma().ifPresent(gamma -> text.append(" (gamma = " + Wording.upperBound(gamma) + ")"));
        return design.goal() == Goal.PASSIVE ? text + ", to within 1e-6 of each subsystem's own rate" : text.toString();
    }

    private static String sampled(Design design, double period) {
        String late =
                design.delay() > 0 ? ", with controls that act " + Wording.setting(design.delay()) + " later" : "";
        String old = design.linkDelay() > 0
                ? ", with neighbours' values of one constant age on all links, up to  "
                        + Wording.setting(design.linkDelay())
                : "";
        return "It is stable when sampled every " + Wording.setting(period) + late + old + ".";
    }
}
