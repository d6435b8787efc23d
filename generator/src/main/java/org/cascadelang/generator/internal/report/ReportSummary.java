package org.cascadelang.generator.internal.report;

import static org.cascadelang.generator.internal.report.HtmlText.count;
import static org.cascadelang.generator.internal.report.HtmlText.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.DelayLimit;
import org.cascadelang.core.analysis.Index;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.analysis.LoopFigures;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.frontend.GainSizes;
import org.cascadelang.core.frontend.Wording;

/** The words and figures at the top of the page. */
final class ReportSummary {
    final Optional<PeriodLimit> limit;
    final Optional<DelayLimit> delay;
    final Optional<LoopFigures> figures;
    private final ReportModel review;
    private final Result result;
    private final Design design;

    ReportSummary(ReportModel review) {
        this.review = review;
        result = review.result;
        design = review.network.design();
        limit = result.gains().isEmpty() ? Optional.empty() : Optional.of(review.loop.periodLimit(review.monitor));
        delay = review.loop.delayLimit(review.monitor);
        figures = review.loop.figures(review.monitor);
    }

    String verdict() {
        return switch (result.verdict()) {
            case CERTIFIED -> "Certified";
            case IMPOSSIBLE -> "Impossible";
            case NO_LOCAL_CERTIFICATE -> "No local certificate";
            case UNDECIDED, INVALID -> "Undecided";
        };
    }

    String statement() {
        String goal = goal();
        return switch (result.verdict()) {
            case CERTIFIED ->
                (result.gains().isEmpty() ? "Without feedback" : "With the controllers below") + ", the network is "
                        + goal + (review.isWhole() ? "." : ", provided that the other owner keeps to the hand-off.");
            case IMPOSSIBLE -> "No feedback that the design allows can make the network " + goal + ".";
            case NO_LOCAL_CERTIFICATE ->
                "No storage that is a sum over the subsystems shows the network to be " + goal
                        + ". It may be so all the same.";
            case UNDECIDED, INVALID -> "It is not settled whether the network can be made " + goal + ".";
        };
    }

    private String goal() {
        var gamma = result.gamma().isPresent() ? result.gamma() : design.gamma();
        return switch (design.goal()) {
            case STRICTLY_PASSIVE -> "strictly passive";
            case PASSIVE -> "passive";
            case STABLE -> "stable";
            case L2_GAIN ->
                "stable with "
                        + (gamma.isPresent()
                                ? "an L2 gain of at most " + HtmlText.upperBound(gamma.getAsDouble())
                                : "a finite L2 gain");
        };
    }

    /** Returns the inequality that a certified result proves. */
    String inequality() {
        String supply = switch (design.goal()) {
            case STRICTLY_PASSIVE, PASSIVE ->
                "w′y" + less(design.inputIndex(), "w′w") + less(design.outputIndex(), "y′y");
            case L2_GAIN -> "(" + HtmlText.upperBound(result.gamma().orElseThrow()) + "² w′w − y′y) / 2";
            case STABLE -> "0";
        };
        String relation = design.goal() == Goal.STABLE ? "dV/dt < " : "dV/dt ≤ ";
        String claim = relation + supply + less(result.decay(), "x′Qx");
        if (result.epsilon().isPresent()) {
            String strict = relation + supply + " − "
                    + HtmlText.lowerBound(result.epsilon().getAsDouble()) + " x′x";
            claim = result.decay() == 0 ? strict : claim + " and " + strict;
        }
        return claim + (design.goal() == Goal.STABLE ? " for w = 0 and x ≠ 0" : "") + ", where V = x′Qx / 2";
    }

    private static String less(double weight, String form) {
        if (weight == 0) {
            return "";
        }
        return (weight > 0 ? " − " + HtmlText.lowerBound(weight) : " + " + HtmlText.upperBound(-weight)) + " " + form;
    }

    /** Returns the headline figures of a certified result. */
    List<Tile> tiles() {
        List<Tile> tiles = new ArrayList<>();
        String shape = review.graph.size() == 1 || review.graph.parts().size() > 1
                ? ""
                : " in a " + review.graph.shape().name().toLowerCase(Locale.ROOT);
        tiles.add(new Tile(
                "Subsystems",
                count(review.network.subsystems().size()),
                count(review.network.states(), "state") + shape));

        double largest = GainSizes.largest(result).orElse(0);
        tiles.add(new Tile(
                "Controllers",
                count(review.controllers()),
                largest == 0 ? "none is needed" : "largest gain " + number(largest)));
        result.costRatio()
                .ifPresent(ratio -> tiles.add(new Tile("Cost ratio", number(ratio, 3), "to the central best")));
        figures.ifPresent(found -> {
            String loop = found.isSampled() ? "sampled loop" : "whole network";
            tiles.add(new Tile("Decay rate", number(0 - found.slowest().real()), "of the " + loop));
            tiles.add(new Tile("Damping ratio", number(found.leastDamped().dampingRatio(), 3), "the least"));
        });
        limit.ifPresent(found -> tiles.add(period(found)));
        delay.ifPresent(found -> tiles.add(new Tile(
                "Delay",
                "≤ " + number(found.longest(), 15),
                found.shortest() > 0 ? "proved from " + number(found.shortest(), 15) : "proved safe")));
        if (review.loop.whyNoIndices().isEmpty()) {
            Indices indices = review.loop.indices(review.monitor).orElseThrow();
            if (review.isAboutPassivity()) {
                tiles.add(index("Input index", indices.inputIndex(), indices.exact(), false));
                tiles.add(index("Output index", indices.outputIndex(), indices.exact(), false));
            }
            tiles.add(index("L2 gain", indices.l2Gain(), indices.exact(), true));
        }
        return tiles;
    }

    private Tile period(PeriodLimit limit) {
        String title = "Sampling period";
        return switch (limit.kind()) {
            case EXACT -> new Tile(title, "≤ " + number(limit.period(), 15), "unstable just above");
            case BOUND -> new Tile(title, "≤ " + number(limit.period(), 15), "a safe bound");
            case UNLIMITED -> new Tile(title, "any", "stable at every period");
            case DESIGN_ONLY -> new Tile(title, number(design.period().orElseThrow(), 6), "proved for no other");
            case UNKNOWN -> new Tile(title, "unknown", "none is proved safe");
        };
    }

    private static Tile index(String title, Index index, boolean exact, boolean isGain) {
        if (index.value().isEmpty()) {
            return exact
                    ? new Tile(title, "none", "no finite value")
                    : new Tile(title, "unknown", "no bound was found");
        }
        double value = index.value().getAsDouble();
        if (!exact) {
            return new Tile(
                    title,
                    isGain ? "≤ " + HtmlText.upperBound(value) : "≥ " + HtmlText.lowerBound(value),
                    "a proved bound");
        }
        double frequency = index.frequency().orElseThrow();
        return new Tile(
                title, number(value), Double.isInfinite(frequency) ? "worst as ω → ∞" : "at ω = " + number(frequency));
    }

    /** Returns the settings in force, as a file would spell them. */
    List<String> settings() {
        List<String> settings = new ArrayList<>(List.of(
                "goal = " + design.goal().keyword(),
                "feedback = " + design.feedback().keyword(),
                "strategy = " + design.strategy().keyword()));
        BiConsumer<String, Double> set = (name, value) -> settings.add(name + " = " + Wording.setting(value));
        DoubleStream.of(design.decay()).filter(value -> value != 0).forEach(value -> set.accept("decay", value));
        DoubleStream.of(design.inputIndex())
                .filter(value -> value != 0)
                .forEach(value -> set.accept("inputIndex", value));
        DoubleStream.of(design.outputIndex())
                .filter(value -> value != 0)
                .forEach(value -> set.accept("outputIndex", value));
        design.gamma().ifPresent(value -> set.accept("gamma", value));
        design.maxGain().ifPresent(value -> set.accept("maxGain", value));
        design.period().ifPresent(value -> set.accept("period", value));
        DoubleStream.of(design.delay()).filter(value -> value != 0).forEach(value -> set.accept("delay", value));
        DoubleStream.of(design.linkDelay())
                .filter(value -> value != 0)
                .forEach(value -> set.accept("linkDelay", value));
        return settings;
    }

    /** One headline figure. */
    record Tile(String title, String value, String remark) {}
}
