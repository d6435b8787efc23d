package org.cascadelang.core.internal.analysis.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.analysis.ActuatorMargins;
import org.cascadelang.core.analysis.LoopFigures;

/** Gathers the figures of a loop, for as many of its ports and actuators as its size allows. */
public final class FigureSearch {
    /** The ports, or the actuators, times the square of the states: all of them up to about 120 states. */
    private static final double FULL_WORK = 1.5e6;

    private static final double QUICK_WORK = 4e4;
    private static final int FEWEST = 4;

    private FigureSearch() {}

    public static LoopFigures of(RunningLoop loop, Monitor monitor) {
        int[] allPorts = IntStream.range(0, loop.continuous.ports()).toArray();
        int[] ports = spread(allPorts, loop, FULL_WORK);
        int[] controls = spread(loop.activeControls(), loop, FULL_WORK);
        return new LoopFigures(
                loop.isSampled(),
                loop.slowest(),
                loop.leastDamped(),
                StepResponses.of(loop, ports, monitor),
                MarginSearch.of(loop, controls, monitor),
                ports.length == allPorts.length && controls.length == loop.activeControls().length);
    }

    /** Returns the margins at as many actuators as an editor can wait for. */
    public static List<ActuatorMargins> quickMargins(RunningLoop loop, Monitor monitor) {
        return MarginSearch.of(loop, spread(loop.activeControls(), loop, QUICK_WORK), monitor);
    }

    private static int[] spread(int[] all, RunningLoop loop, double work) {
        int count = (int) Math.max(FEWEST, work / loop.states() / loop.states());
        return all.length <= count
                ? all
                : IntStream.range(0, count)
                        .map(i -> all[i * (all.length - 1) / (count - 1)])
                        .toArray();
    }
}
