package org.cascadelang.core.internal.analysis.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.analysis.StepFigures;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Exponential;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.DMatrixRMaj;

/**
 * Follows the responses to a unit step on several ports at once. The step in time doubles as the fast poles die out, so
 * that a stiff loop takes hardly longer than another.
 */
final class StepResponses {
    /** A pole that still shows moves by at most this many radians in one step. */
    private static final double FINE = 0.08;

    private static final double DIED_OUT = 9;
    private static final int LEAST_STEPS = 128;
    private static final int MOST_STEPS = 2048;
    private static final int MOST_BETWEEN_SAMPLES = 24;
    private static final double BAND = 0.02;
    /** Beside the fastest pole, a rate below this is rounding. */
    private static final double STILL = 1e-13;

    private final RunningLoop loop;
    private final int[] ports;
    private final double fastest;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> outputs = new ArrayList<>();
    private final DMatrixRMaj observed;
    private final double[] largestControls;
    private final int[] busiestControls;
    /** A column {@code [state; w]} for each port. */
    private final DMatrixRMaj motion;

    private double now;

    private StepResponses(RunningLoop loop, int[] ports) {
        this.loop = loop;
        this.ports = ports;
        fastest = loop.poles.stream().mapToDouble(Pole::modulus).max().orElse(0);
        observed = Dense.sideBySide(loop.toOutputs.dense(), loop.continuous.d().dense());
        largestControls = new double[ports.length];
        busiestControls = new int[ports.length];
        motion = new DMatrixRMaj(observed.numCols, ports.length);
        for (int j = 0; j < ports.length; j++) {
            motion.set(loop.states() + ports[j], j, 1);
        }
    }

    static List<StepFigures> of(RunningLoop loop, int[] ports, Monitor monitor) {
        if (ports.length == 0) {
            return List.of();
        }
        StepResponses responses = new StepResponses(loop, ports);
        responses.run(monitor);
        return IntStream.range(0, ports.length).mapToObj(responses::figures).toList();
    }

    private void run(Monitor monitor) {
        double length = loop.isSampled() ? loop.period() : fastest > 0 ? FINE / fastest : 1;
        DMatrixRMaj step = loop.step(length);
        List<DMatrixRMaj> views = loop.isSampled() ? viewsWithinPeriod() : List.of(observed);
        double end = end();
        do {
            for (int k = 0; k < LEAST_STEPS || (k < MOST_STEPS && !allows(2 * length)); k++) {
                Cancellation.poll(monitor);
                for (int i = 0; i < views.size(); i++) {
                    record(now + length * i / views.size(), views.get(i));
                }
                recordControls();
                Dense.addAt(motion, 0, 0, Dense.times(step, motion));
                now += length;
            }
            views = List.of(observed);
            step = Exponential.doubled(step);
            length *= 2;
        } while (now < end);
    }

    /** A disturbance passes down a chain of equal poles in a time that grows with its length. */
    private double end() {
        return loop.poles.stream()
                .filter(pole -> pole.modulus() > STILL * fastest)
                .mapToDouble(pole -> (20 + 2 * loop.states()) / Math.max(-pole.real(), 1e-6 * pole.modulus()))
                .max()
                .orElse(0);
    }

    private boolean allows(double length) {
        return loop.poles.stream().allMatch(pole -> pole.modulus() * length <= FINE || -pole.real() * now > DIED_OUT);
    }

    /** Between two samples the plant moves by itself, and may peak there. */
    private List<DMatrixRMaj> viewsWithinPeriod() {
        double speed = Math.max(fastest, Spectrum.radius(Spectrum.of(loop.continuous.a())));
        int count = (int) Math.max(1, Math.min(MOST_BETWEEN_SAMPLES, Math.ceil(speed * loop.period() / FINE)));
        return IntStream.range(0, count)
                .mapToObj(i -> i == 0 ? observed : Dense.plus(observed, loop.outputChange(loop.period() * i / count)))
                .toList();
    }

    private void record(double time, DMatrixRMaj view) {
        double[] own = new double[ports.length];
        for (int j = 0; j < ports.length; j++) {
            for (int i = 0; i < motion.numRows; i++) {
                own[j] += view.unsafe_get(ports[j], i) * motion.unsafe_get(i, j);
            }
        }
        times.add(time);
        outputs.add(own);
    }

    private void recordControls() {
        DMatrixRMaj controls = loop.toControls.times(Dense.part(motion, 0, 0, loop.states(), ports.length));
        for (int control = 0; control < controls.numRows; control++) {
            for (int j = 0; j < ports.length; j++) {
                if (Math.abs(controls.unsafe_get(control, j)) > largestControls[j]) {
                    largestControls[j] = Math.abs(controls.unsafe_get(control, j));
                    busiestControls[j] = control;
                }
            }
        }
    }

    private StepFigures figures(int j) {
        double[] y = outputs.stream().mapToDouble(row -> row[j]).toArray();
        double peak = Arrays.stream(y).map(Math::abs).max().orElseThrow();
        double earlyPeak = IntStream.range(0, y.length)
                .filter(k -> times.get(k) <= now / 2)
                .mapToDouble(k -> Math.abs(y[k]))
                .max()
                .orElseThrow();
        RunningLoop.SignalName port =
                loop.names(Subsystem::ports, Signals::disturbance).get(ports[j]);
        return new StepFigures(
                port.subsystem(),
                port.signal(),
                peak <= 1.5 * earlyPeak ? peak : Double.POSITIVE_INFINITY,
                settlingTime(y),
                largestControls[j],
                largestControls[j] == 0
                        ? Optional.empty()
                        : Optional.of(loop.names(Subsystem::controls, Signals::control)
                                        .get(busiestControls[j]))
                                .map(name -> name.subsystem() + "." + name.signal()));
    }

    private double settlingTime(double[] y) {
        double[] distances =
                Arrays.stream(y).map(value -> Math.abs(value - y[y.length - 1])).toArray();
        double band = BAND * Arrays.stream(distances).max().orElseThrow();
        int last = distances.length - 2;
        while (last >= 0 && distances[last] <= band) {
            last--;
        }
        if (last < 0) {
            return 0;
        }
        double share = (distances[last] - band) / (distances[last] - distances[last + 1]);
        double time = times.get(last) + share * (times.get(last + 1) - times.get(last));
        return time <= now / 2 ? time : Double.POSITIVE_INFINITY;
    }
}
