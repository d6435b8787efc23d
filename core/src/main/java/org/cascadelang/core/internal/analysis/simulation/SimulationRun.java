package org.cascadelang.core.internal.analysis.simulation;

import java.util.function.Consumer;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.analysis.SimulationRow;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.support.Decimals;

/** One run: it stops at each row, each sample and each switch of a disturbance, wherever they fall. */
public final class SimulationRun {
    private static final int DENSE_SIZE = 400;
    private static final double MAX_PERIODS = 1e12;

    /** Times this close, relative to their size, are one instant that rounding has split. */
    private static final double SAME_INSTANT = 1e-14;

    private final AugmentedSystem system;
    private final Propagator propagator;
    private final double period;
    private final double[] switches;
    private final Monitor monitor;
    private double spacing;
    private double[] z = new double[0];
    private double now;
    private long samplesTaken;
    private int switchesDone;

    /** Takes an infinite period for continuous controllers. */
    public SimulationRun(AugmentedSystem system, double period, Monitor monitor) {
        this.system = system;
        this.period = period;
        this.monitor = monitor;
        switches = system.switches();
        propagator = system.matrix().rows() <= DENSE_SIZE
                ? new DensePropagator(system)
                : new SparsePropagator(system, monitor);
    }

    public void run(double[] initial, double end, int intervals, Consumer<SimulationRow> consumer) {
        if (!(end / period <= MAX_PERIODS)) {
            throw new IllegalArgumentException("the time to simulate holds more than 1e12 sampling periods");
        }
        spacing = inStepWithSamples(end / intervals);
        z = system.sampling().times(system.start(initial));
        for (long row = 0; row == 0 || now < end; row++) {
            Cancellation.poll(monitor);
            double time = isReached(end, row * spacing) ? end : row * spacing;
            advanceTo(time);
            // Fifteen digits turn 0.30000000000000004 into 0.3.
            if (!system.emit(time == end ? end : Decimals.rounded(time, 15), z, consumer)) {
                throw new ArithmeticException("the response grows beyond the range of numbers before time "
                        + Decimals.text(time, 4) + "; simulate a shorter time");
            }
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

    private void advanceTo(double time) {
        while (switchesDone < switches.length && isReached(switches[switchesDone], time)) {
            double instant = switches[switchesDone++];
            sampleUpTo(instant);
            z = system.switched(z, instant);
        }
        sampleUpTo(time);
    }

    private void sampleUpTo(double time) {
        long due = (long) Math.floor(time / period * (1 + SAME_INSTANT));
        if (due > samplesTaken && !isReached(now, samplesTaken * period)) {
            flowTo(++samplesTaken * period);
            z = system.sampling().times(z);
        }
        if (due > samplesTaken) {
            z = propagator.advancePeriods(z, period, due - samplesTaken);
            samplesTaken = due;
            now = due * period;
        }
        flowTo(time);
    }

    private void flowTo(double time) {
        if (!isReached(time, now)) {
            double step = time - now;
            z = propagator.advance(z, Math.abs(step - spacing) <= SAME_INSTANT * time ? spacing : step);
        }
        now = time;
    }

    private static boolean isReached(double instant, double time) {
        return instant <= time * (1 + SAME_INSTANT);
    }
}
