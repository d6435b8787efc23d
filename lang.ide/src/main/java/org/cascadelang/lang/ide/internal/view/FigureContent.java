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
import org.cascadelang.core.frontend.Wording;

/** The figures by which a loop is judged. They take longest, so they follow the plots. */
public final class FigureContent {
    private FigureContent() {}

    /** Takes the label of the excitation that is plotted. */
    public static ViewMessage of(Result result, String excitation, Monitor monitor) {
        List<ViewMessage> tiles = new ArrayList<>();
        Analysis.of(result).figures(monitor).ifPresent(figures -> {
            addPoles(figures, tiles);
            addStep(figures, Excitation.labelled(result.network(), excitation), tiles);
            addMargins(figures, tiles);
        });
        return ViewMessage.of("figures").with("figures", tiles);
    }

    /** Returns what takes the old figures away when there are no new ones. */
    public static ViewMessage none() {
        return ViewMessage.of("figures").with("figures", List.of());
    }

    private static void addPoles(LoopFigures figures, List<ViewMessage> tiles) {
        String loop = figures.isSampled() ? " of the sampled loop." : " of the closed loop.";
        tiles.add(tile("damping", figures.leastDamped().dampingRatio(), "", "The least damping ratio" + loop));
        tiles.add(tile("slowest pole", figures.slowest().real(), "", "The real part of the rightmost pole" + loop));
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
        addLeast(figures, "gain margin", ActuatorMargins::upperGain, "×", tiles);
        addLeast(figures, "phase margin", ActuatorMargins::phase, "°", tiles);
        addLeast(figures, "delay margin", ActuatorMargins::delay, "", tiles);
    }

    private static void addLeast(
            LoopFigures figures,
            String name,
            ToDoubleFunction<ActuatorMargins> margin,
            String unit,
            List<ViewMessage> tiles) {
        String among = figures.isComplete() ? "all actuators" : "a sample of the actuators";
        figures.margins().stream()
                .min(Comparator.comparingDouble(margin))
                .filter(least -> Double.isFinite(margin.applyAsDouble(least)))
                .ifPresent(least -> tiles.add(tile(
                        figures.isComplete() ? name : name + ", sample",
                        margin.applyAsDouble(least),
                        unit,
                        "The least among " + among + ", at " + least.subsystem() + "." + least.control() + ".")));
    }

    private static ViewMessage tile(String name, double value, String unit, String meaning) {
        return DesignContent.figure(name, Wording.number(value, 3) + unit, meaning);
    }
}
