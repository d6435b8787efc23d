package org.cascadelang.core.internal.analysis.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.analysis.SimulationRow;
import org.cascadelang.core.internal.problem.LoopTiming;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.support.Decimals;
import org.jspecify.annotations.Nullable;

/** One run: it stops at each row, each sample, each actuation and each switch of an input, wherever they fall. */
public final class SimulationRun {
    private static final int DENSE_SIZE = 400;
    private static final double MOST_PERIODS = 1e12;
    private static final double MOST_SINGLE_PERIODS = 1e9;
    private static final int KNOWN_STEPS = 16;

    /** Times this close, relative to their size, are one instant that rounding has split. */
    private static final double SAME_INSTANT = 1e-14;

    private final AugmentedSystem system;
    private final Propagator propagator;
    private final double period;
    private final double fraction;
    private final @Nullable DigitalControllers controllers;
    private final double[] switches;
    private final Monitor monitor;
    private final List<Double> steps = new ArrayList<>();
    private double[] z = new double[0];
    private double now;
    private long samples;
    private long actuations;
    private int switchesDone;

    private SimulationRun(
            AugmentedSystem system,
            double period,
            double fraction,
            @Nullable DigitalControllers controllers,
            Monitor monitor) {
        this.system = system;
        this.period = period;
        this.fraction = fraction;
        this.controllers = controllers;
        this.monitor = monitor;
        switches = system.switches();
        propagator = system.matrix().rows() <= DENSE_SIZE
                ? new DensePropagator(system)
                : new SparsePropagator(system, monitor);
    }

    /** Runs a system that holds its own gains, and so can leap over samples. The period is infinite if there are none. */
    public static SimulationRun linear(AugmentedSystem system, double period, Monitor monitor) {
        return new SimulationRun(system, period, 0, null, monitor);
    }

    /** Runs a plant and its controllers sample by sample. */
    public static SimulationRun stepwise(
            AugmentedSystem plant, DigitalControllers controllers, LoopTiming timing, Monitor monitor) {
        return new SimulationRun(plant, timing.period(), timing.fraction(), controllers, monitor);
    }

    public void run(double[] initial, double end, int intervals, Consumer<SimulationRow> consumer) {
        double most = controllers == null ? MOST_PERIODS : MOST_SINGLE_PERIODS;
        if (!(end / period <= most)) {
            throw new IllegalArgumentException(
                    "the time to simulate holds more than " + Decimals.text(most, 1) + " sampling periods");
        }
        double spacing = inStepWithSamples(end / intervals);
        steps.add(spacing);
        z = system.start(initial);
        for (long index = 0; index == 0 || now < end; index++) {
            Cancellation.poll(monitor);
            double time = isReached(end, index * spacing) ? end : index * spacing;
            advanceTo(time);
            // Fifteen digits turn 0.30000000000000004 into 0.3.
            StackedRow row = system.row(time == end ? end : Decimals.rounded(time, 15), z);
            row = controllers == null ? row : row.withControllerStates(controllers.states());
            if (!row.isFinite()) {
                throw new ArithmeticException("the response grows beyond the range of numbers before time "
                        + Decimals.text(time, 4) + "; simulate a shorter time");
            }
            consumer.accept(row);
        }
    }

    /** Rows at a multiple or a fraction of the period need only a few different steps. */
    private double inStepWithSamples(double wanted) {
        if (Double.isInfinite(period)) {
            return wanted;
        }
        double ratio = wanted / period;
        return ratio >= 1 ? period * Math.floor(ratio * (1 + 1e-9)) : period / Math.ceil((1 - 1e-9) / ratio);
    }

    /** At one instant, inputs switch first, then the sample is taken, and then controls arrive. */
    private void advanceTo(double time) {
        while (true) {
            double nextSwitch = switchesDone < switches.length ? switches[switchesDone] : Double.POSITIVE_INFINITY;
            boolean isActuation = controllers != null && actuations < samples;
            double nextTick = isActuation
                    ? actuations * period + fraction
                    : Double.isFinite(period) ? samples * period : Double.POSITIVE_INFINITY;
            if (isReached(nextSwitch, Math.min(nextTick, time))) {
                flowTo(nextSwitch);
                z = system.switched(z, switches[switchesDone++]);
            } else if (isReached(nextTick, time)) {
                flowTo(nextTick);
                tick(isActuation, Math.min(nextSwitch, time));
            } else {
                flowTo(time);
                return;
            }
        }
    }

    private void tick(boolean isActuation, double undisturbedUntil) {
        if (controllers == null) {
            z = system.sampling().times(z);
            long last = Math.max(samples, (long) Math.floor(undisturbedUntil / period * (1 + SAME_INSTANT)));
            if (last > samples) {
                z = propagator.advancePeriods(z, period, last - samples);
                now = last * period;
            }
            samples = last + 1;
        } else if (isActuation) {
            z = system.actuated(z, controllers.arriving());
            actuations++;
        } else {
            Cancellation.poll(monitor);
            system.showTo(controllers, z);
            samples++;
        }
    }

    private void flowTo(double time) {
        if (!isReached(time, now)) {
            z = propagator.advance(z, known(time - now, SAME_INSTANT * time));
        }
        now = time;
    }

    /** Returns an earlier step that differs by rounding alone, so that its exponential serves again. */
    private double known(double step, double rounding) {
        for (double earlier : steps) {
            if (Math.abs(step - earlier) <= rounding) {
                return earlier;
            }
        }
        if (steps.size() == KNOWN_STEPS) {
            steps.remove(1);
        }
        steps.add(step);
        return step;
    }

    private static boolean isReached(double instant, double time) {
        return instant <= time * (1 + SAME_INSTANT);
    }
}
