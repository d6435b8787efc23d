package org.cascadelang.generator.internal.controllers;

import static org.cascadelang.generator.internal.controllers.JavaText.comment;
import static org.cascadelang.generator.internal.controllers.JavaText.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.PeriodLimit;

/**
 * What was proved about the whole network.
 *
 * @param paragraphs for the Javadoc of the network's class
 * @param maxPeriod the longest safe sampling period, where one is known
 */
record Claims(List<String> paragraphs, OptionalDouble maxPeriod) {
    static Claims of(Result result, PeriodLimit limit) {
        Network network = result.network();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("Certified in continuous time: the closed loop " + property(result) + "."
                + (result.decay() > 0
                        ? " Its state decays at a rate of at least " + literal(result.decay()) + "."
                        : ""));
        network.upstream()
                .ifPresent(handoff -> paragraphs.add("That rests on the hand-off of " + comment(handoff.name())
                        + ", whose owner must add the gain in the reply to their controller."));
        network.downstream()
                .ifPresent(reply -> paragraphs.add("That rests on the reply of " + comment(reply.name()) + "."));
        if (!result.gains().isEmpty()) {
            paragraphs.add(comment(limit.describe()));
        }
        return new Claims(paragraphs, limit.maxPeriod());
    }

    private static String property(Result result) {
        Design design = result.network().design();
        String indices = design.inputIndex() == 0 && design.outputIndex() == 0
                ? ""
                : ", with input index " + literal(design.inputIndex()) + " and output index "
                        + literal(design.outputIndex());
        return switch (design.goal()) {
            case STRICTLY_PASSIVE ->
                "is strictly passive from w to y" + indices + " (epsilon = "
                        + literal(result.epsilon().orElseThrow()) + ")";
            case PASSIVE -> "is passive from w to y" + indices + ", to within 1e-6 of each subsystem's own rate";
            case STABLE -> "is asymptotically stable";
            case L2_GAIN ->
                "has an L2 gain from w to y of at most "
                        + literal(result.gamma().orElseThrow());
        };
    }
}
