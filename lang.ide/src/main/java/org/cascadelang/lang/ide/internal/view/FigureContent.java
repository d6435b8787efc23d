package org.cascadelang.lang.ide.internal.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.ActuatorMargins;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.LoopFigures;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.frontend.Wording;

/** The figures by which a loop is judged. They take longest, so they follow the plots. */
public final class FigureContent {
    /** The figures of a larger loop take too long to follow each edit. */
    private static final int MOST_STATES = 100;

    private FigureContent() {}

    /** Takes the label of the excitation that is plotted. */
    public static ViewMessage of(Result result, String excitation, Monitor monitor) {
        List<ViewMessage> tiles = new ArrayList<>();
        Analysis loop = Analysis.of(result);
        if (result.network().states() <= MOST_STATES) {
            loop.figures(monitor).ifPresent(figures -> {
                addPoles(figures, tiles);
                addStep(figures, Excitation.labelled(result.network(), excitation), tiles);
                addMargins(figures, tiles);
            });
        } else if (result.isCertified()) {
            loop.slowestPole().map(FigureContent::slowest).ifPresent(tiles::add);
        }
        return ViewMessage.of("figures").with("figures", tiles);
    }

    /** Returns what takes the old figures away when there are no new ones. */
    public static ViewMessage none() {
        return ViewMessage.of("figures").with("figures", List.of());
    }

    private static void addPoles(LoopFigures figures, List<ViewMessage> tiles) {
        String loop = figures.isSampled() ? " of the sampled loop." : " of the closed loop.";
        tiles.add(tile("damping", figures.leastDamped().dampingRatio(), "", "The least damping ratio" + loop));
        tiles.add(slowest(figures.slowest()));
    }

    private static ViewMessage slowest(Pole pole) {
        return tile(
                "slowest pole",
                pole.real(),
                "",
                "The real part of the loop's rightmost pole: minus its true rate of decay.");
    }

    private static void addStep(LoopFigures figures, Excitation plotted, List<ViewMessage> tiles) {
        Subsystem subsystem = plotted.subsystem();
        figures.steps().stream()
                .filter(step -> plotted.kind() == Excitation.Kind.PORT
                        && step.subsystem().equals(subsystem.name())
                        && step.disturbance().equals(subsystem.signals().disturbance(plotted.index())))
                .forEach(step -> {
                    String of = " after a " + plotted.label() + ", without limits.";
                    tiles.add(tile("peak", step.peak(), "", "The largest size of the port's own output" + of));
                    tiles.add(tile("settling time", step.settlingTime(), "", "When that output is within 2 %" + of));
                });
    }

    private static void addMargins(LoopFigures figures, List<ViewMessage> tiles) {
        addGainMargin(figures, tiles);
        addLeast(figures, "phase margin", ActuatorMargins::phase, "°", tiles);
        addLeast(figures, "delay margin", ActuatorMargins::delay, "", tiles);
    }

    /** An unstable plant needs a least gain, so both ends count. */
    private static void addGainMargin(LoopFigures figures, List<ViewMessage> tiles) {
        if (!figures.margins().isEmpty()) {
            double lower = figures.margins().stream()
                    .mapToDouble(ActuatorMargins::lowerGain)
                    .max()
                    .orElseThrow();
            double upper = figures.margins().stream()
                    .mapToDouble(ActuatorMargins::upperGain)
                    .min()
                    .orElseThrow();
            tiles.add(DesignContent.figure(
                    marked(figures, "gain margin"),
                    Wording.number(lower, 3) + " to " + Wording.number(upper, 3),
                    "The factors within which the gain of any one actuator may move."));
        }
    }

    private static String marked(LoopFigures figures, String name) {
        return figures.isComplete() ? name : name + ", some actuators";
    }

    private static void addLeast(
            LoopFigures figures,
            String name,
            ToDoubleFunction<ActuatorMargins> margin,
            String unit,
            List<ViewMessage> tiles) {

        figures.margins().stream()
                .min(Comparator.comparingDouble(margin))
                .filter(least -> Double.isFinite(margin.applyAsDouble(least)))
                .ifPresent(least -> tiles.add(tile(
                        marked(figures, name),
                        margin.applyAsDouble(least),
                        unit,
                        "The least, which is at " + least.subsystem() + "." + least.control() + ".")));
    }

    private static ViewMessage tile(String name, double value, String unit, String meaning) {
        return DesignContent.figure(name, Wording.number(value, 3) + unit, meaning);
    }
}
