package org.cascadelang.core.internal.analysis.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.LoopLayout;
import org.cascadelang.core.internal.problem.LoopTiming;

/** The controllers as the generated code runs them, with the delays between them and the plant. All start at rest. */
public final class DigitalControllers {

    private final LoopTiming timing;
    private final Sparse sensing;
    private final Sparse own;
    private final Sparse linked;
    private final List<ControlLimiter> limiters;
    private final int[] plantStates;
    private final int[] controllerStates;
    private final int[] measurements;
    private final int[] setPoints;
    private final int[] controls;
    private final int[] successors;
    private final Deque<double[]> messages = new ArrayDeque<>();
    private final Deque<double[]> commands = new ArrayDeque<>();
    private double[] deviations = new double[0];
    private Random random = new Random(0);
    private double[] current;
    private double[] next;

    /** Takes the law whose sampled gains are for this timing's period. */
    public DigitalControllers(Network network, ControlLaw law, LoopTiming timing, boolean hasLimits) {
        this.timing = timing;
        List<Gain> gains = law.sampledGains();
        LoopLayout layout = ClosedLoop.of(network, gains).layout();
        sensing = layout.sensing();
        own = layout.stacked(
                gains.stream().filter(gain -> gain.to().equals(gain.from())).toList());
        linked = layout.stacked(
                gains.stream().filter(gain -> !gain.to().equals(gain.from())).toList());
        limiters = hasLimits ? ControlLimiter.allOf(network, law, layout) : List.of();
        plantStates = layout.plantStates();
        controllerStates = layout.controllerStates();
        measurements = layout.measurements();
        setPoints = layout.setPoints();
        controls = layout.controls();
        successors = layout.controllerRates();
        current = new double[sensing.columns()];
        next = current;
    }

    /** Adds to each measurement, at each sample, a Gaussian error with this standard deviation. */
    public DigitalControllers withNoise(double[] standardDeviations, long seed) {
        deviations = standardDeviations.clone();
        random = new Random(seed);
        return this;
    }

    /** Takes one sample, and sends the controls on their way. */
    void sample(double[] x, double[] r) {
        current = next;
        scatter(x, plantStates, current);
        double[] read = sensing.times(current);
        scatter(r, setPoints, read);
        for (int i = 0; i < deviations.length; i++) {
            read[measurements[i]] += deviations[i] == 0 ? 0 : deviations[i] * random.nextGaussian();
        }
        double[] written = own.times(read);
        messages.addLast(linked.times(read));
        if (messages.size() > timing.oldestLink()) {
            double[] arrived = messages.removeFirst();
            Arrays.setAll(written, i -> written[i] + arrived[i]);
        }
        for (ControlLimiter limiter : limiters) {
            limiter.apply(current, written);
        }
        next = new double[current.length];
        scatter(gather(written, successors), controllerStates, next);
        commands.addLast(gather(written, controls));
    }

    /** Returns the controls that reach the plant in the period of the last sample. It is asked once for each. */
    double[] arriving() {
        return commands.size() > timing.wholePeriods() ? commands.removeFirst() : new double[controls.length];
    }

    /** Returns the states from which the last controls were computed. */
    double[] states() {
        return gather(current, controllerStates);
    }

    static double[] gather(double[] values, int[] places) {
        double[] picked = new double[places.length];
        Arrays.setAll(picked, i -> values[places[i]]);
        return picked;
    }

    static void scatter(double[] values, int[] places, double[] target) {
        for (int i = 0; i < places.length; i++) {
            target[places[i]] = values[i];
        }
    }
}
