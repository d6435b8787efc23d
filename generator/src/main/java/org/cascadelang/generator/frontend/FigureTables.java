package org.cascadelang.generator.frontend;

import java.util.List;
import org.cascadelang.core.analysis.LoopFigures;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.frontend.Wording;

/** The figures of a loop as text, the same wherever they are shown. */
public final class FigureTables {
    /** Responses and margins are found on a grid, so more digits would claim too much. */
    private static final int DIGITS = 3;

    private FigureTables() {}

    /** Returns a row for the step on each port. */
    public static FigureTable steps(LoopFigures figures) {
        return new FigureTable(
                List.of("unit step on", "peak", "settling time", "largest control"),
                figures.steps().stream()
                        .map(step -> List.of(
                                step.subsystem() + "." + step.disturbance(),
                                peak(step.peak()),
                                settling(step.settlingTime()),
                                number(step.largestControl())
                                        + step.control()
                                                .map(name -> " at " + name)
                                                .orElse("")))
                        .toList());
    }

    /** Returns a row for the margins at each actuator. */
    public static FigureTable margins(LoopFigures figures) {
        return new FigureTable(
                List.of("actuator", "gain margin", "phase margin", "delay margin"),
                figures.margins().stream()
                        .map(margins -> List.of(
                                margins.subsystem() + "." + margins.control(),
                                gains(margins.lowerGain(), margins.upperGain()),
                                phase(margins.phase()),
                                number(margins.delay())))
                        .toList());
    }

    /** Returns a pole together with its conjugate. */
    public static String pole(Pole pole) {
        return Wording.number(pole.real(), 4)
                + (pole.imaginary() == 0 ? "" : " ± " + Wording.number(Math.abs(pole.imaginary()), 4) + "i");
    }

    /** Returns the damping ratio of a pole. */
    public static String damping(Pole pole) {
        return number(pole.dampingRatio());
    }

    static String peak(double peak) {
        return Double.isFinite(peak) ? number(peak) : "drifts";
    }

    static String settling(double time) {
        return Double.isFinite(time) ? number(time) : "never";
    }

    static String gains(double lower, double upper) {
        if (Double.isFinite(upper)) {
            return number(lower) + " to " + number(upper);
        }
        return lower > 0 ? "above " + number(lower) : "any";
    }

    static String phase(double degrees) {
        return Double.isFinite(degrees) ? number(degrees) + "°" : "any";
    }

    static String number(double value) {
        return Double.isFinite(value) ? Wording.number(value, DIGITS) : "any";
    }
}
