package org.cascadelang.generator.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.ActuatorMargins;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.DelayLimit;
import org.cascadelang.core.analysis.LoopFigures;
import org.cascadelang.core.analysis.StepFigures;
import org.cascadelang.core.frontend.GainSizes;
import org.cascadelang.core.frontend.Wording;

/** Two designs of one plant, with the figures by which to choose between them. */
public final class Comparison {
    private static final String MISSING = "-";

    private final List<Contender> designs;

    /**
     * One of the designs.
     *
     * @param name what to call it, such as its file
     */
    public record Contender(String name, Result result, Optional<LoopFigures> figures, Optional<DelayLimit> delay) {
        /** Analyses a result of any verdict. */
        public static Contender of(String name, Result result, Monitor monitor) {
            Analysis loop = Analysis.of(result);
            return new Contender(name, result, loop.figures(monitor), loop.delayLimit(monitor));
        }
    }

    /** Takes designs for which there is no {@link #mismatch}. */
    public Comparison(Contender first, Contender second) {
        designs = List.of(first, second);
    }

    /** Returns why two networks cannot be compared: their subsystems or their signals differ. */
    public static Optional<String> mismatch(Network first, Network second) {
        List<Subsystem> ours = first.subsystems();
        List<Subsystem> theirs = second.subsystems();
        if (ours.size() != theirs.size()) {
            return Optional.of(
                    "one has " + Wording.count(ours.size(), "subsystem") + " and the other " + theirs.size());
        }
        for (int i = 0; i < ours.size(); i++) {
            Subsystem one = ours.get(i);
            Subsystem other = theirs.get(i);
            if (!one.name().equals(other.name())) {
                return Optional.of("one has " + one.name() + " where the other has " + other.name());
            }
            if (one.states() != other.states() || one.controls() != other.controls() || one.ports() != other.ports()) {
                return Optional.of(one.name() + " differs in its number of states, controls or ports");
            }
        }
        return Optional.empty();
    }

    /** Returns the two designs. */
    public List<Contender> designs() {
        return designs;
    }

    /** Returns a warning if the plants have the same signals, but other numbers. */
    public Optional<String> caveat() {
        return plant(designs.get(0).result().network())
                        .equals(plant(designs.get(1).result().network()))
                ? Optional.empty()
                : Optional.of("The two plants differ in their numbers, so the figures compare more than the designs.");
    }

    private static List<Object> plant(Network network) {
        return List.of(
                Set.copyOf(network.couplings()),
                network.subsystems().stream()
                        .map(own -> List.of(own.a(), own.bv(), own.bw(), own.bu(), own.c(), own.d()))
                        .toList());
    }

    /** Returns a row for each figure that either design has, with the worst over the ports and the actuators. */
    public FigureTable table() {
        List<List<String>> rows = new ArrayList<>(List.of(
                row("verdict", design -> Optional.of(design.result().verdict().keyword())),
                row("goal", design -> Optional.of(settings(design).goal().keyword())),
                row(
                        "feedback",
                        design -> Optional.of(settings(design).feedback().keyword())),
                row("period", design -> text(settings(design).period(), Wording::setting)),
                row("delay", design -> positive(settings(design).delay())),
                row("link delay", design -> positive(settings(design).linkDelay())),
                row("largest gain", design -> text(GainSizes.largest(design.result()), FigureTables::number)),
                row("ratio of its own cost", design -> text(design.result().costRatio(), FigureTables::number)),
                row("slowest pole", design -> design.figures().map(figures -> FigureTables.pole(figures.slowest()))),
                row(
                        "least damping ratio",
                        design -> design.figures().map(figures -> FigureTables.damping(figures.leastDamped()))),
                row(
                        "largest peak",
                        design -> text(steps(design, StepFigures::peak).max(), FigureTables::peak)),
                row(
                        "longest settling time",
                        design -> text(steps(design, StepFigures::settlingTime).max(), FigureTables::settling)),
                row(
                        "largest control",
                        design ->
                                text(steps(design, StepFigures::largestControl).max(), FigureTables::number)),
                row(
                        "least gain margin",
                        design -> text(
                                margins(design, ActuatorMargins::lowerGain).max(),
                                lower -> FigureTables.gains(
                                        lower,
                                        margins(design, ActuatorMargins::upperGain)
                                                .min()
                                                .orElseThrow()))),
                row(
                        "least phase margin",
                        design -> text(margins(design, ActuatorMargins::phase).min(), FigureTables::phase)),
                row(
                        "least delay margin",
                        design -> text(margins(design, ActuatorMargins::delay).min(), FigureTables::number)),
                row("longest proved delay", design -> design.delay().map(limit -> Wording.setting(limit.longest())))));
        rows.removeIf(row -> row.stream().skip(1).allMatch(MISSING::equals));
        return new FigureTable(row("", design -> Optional.of(design.name())), rows);
    }

    private List<String> row(String title, Function<Contender, Optional<String>> cell) {
        return Stream.concat(
                        Stream.of(title),
                        designs.stream().map(design -> cell.apply(design).orElse(MISSING)))
                .toList();
    }

    private static Design settings(Contender design) {
        return design.result().network().design();
    }

    private static DoubleStream steps(Contender design, ToDoubleFunction<StepFigures> figure) {
        return design.figures().stream()
                .flatMap(figures -> figures.steps().stream())
                .mapToDouble(figure);
    }

    private static DoubleStream margins(Contender design, ToDoubleFunction<ActuatorMargins> figure) {
        return design.figures().stream()
                .flatMap(figures -> figures.margins().stream())
                .mapToDouble(figure);
    }

    private static Optional<String> positive(double setting) {
        return setting > 0 ? Optional.of(Wording.setting(setting)) : Optional.empty();
    }

    private static Optional<String> text(OptionalDouble value, DoubleFunction<String> wording) {
        return value.stream().mapToObj(wording).findFirst();
    }
}
