package org.cascadelang.core.analysis;

import static org.cascadelang.core.analysis.Disturbance.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.analysis.simulation.AugmentedSystem;
import org.cascadelang.core.internal.analysis.simulation.DigitalControllers;
import org.cascadelang.core.internal.analysis.simulation.InputSource;
import org.cascadelang.core.internal.analysis.simulation.SettlingHorizon;
import org.cascadelang.core.internal.analysis.simulation.SimulationRun;
import org.cascadelang.core.internal.compensator.Discretisation;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.LoopTiming;
import org.cascadelang.core.internal.support.Decimals;

/**
 * The response of a network, by exact discretisation: the spacing of the rows does not affect their accuracy. Each
 * setting changes this object and returns it, or throws an {@link IllegalArgumentException} with a message for users.
 */
public final class Simulation {
    private static final int DEFAULT_INTERVALS = 500;
    /** So many rows are searched for a control beyond its limit. */
    private static final int LIMIT_SEARCH_ROWS = 10_000;
    /** Continuous controllers at their limits are sampled so often that the fastest pole moves this far. */
    private static final double FINE_STEP = 0.01;

    private static final double MOST_FINE_STEPS = 2e7;

    private final Network network;
    private final ControlLaw law;
    private final List<InputSource> sources = new ArrayList<>();
    private final int[] ports;
    private final int[] setPoints;
    private final int[] sensors;
    private final double[] noise;
    private long seed = 1;
    private boolean hasLimits;
    private double[] initial;
    private OptionalDouble period;
    private OptionalDouble until = OptionalDouble.empty();
    private int intervals = DEFAULT_INTERVALS;

    Simulation(Network network, ControlLaw law) {
        require(
                ClosedLoop.isWhole(network),
                "a network with an upstream or a downstream cannot be simulated: the other owner's dynamics are unknown");
        this.network = network;
        this.law = law;
        ports = ClosedLoop.offsets(network, Subsystem::ports);
        setPoints =
                ClosedLoop.offsets(network, subsystem -> subsystem.regulated().size());
        sensors = ClosedLoop.offsets(network, Subsystem::measurements);
        noise = new double[sensors[sensors.length - 1]];
        hasLimits = !law.gains().isEmpty() && limits().stream().anyMatch(limit -> !limit.equals(Limit.NONE));
        initial = new double[network.states()];
        period = law.gains().isEmpty()
                ? OptionalDouble.empty()
                : network.design().period();
    }

    /** Sets the stacked deviations of the states at time 0. */
    public Simulation initial(double[] states) {
        require(
                states.length == initial.length,
                "the initial state has " + states.length + " entries, but the network has " + initial.length
                        + " states");
        require(Arrays.stream(states).allMatch(Double::isFinite), "the initial state must be finite");
        initial = states.clone();
        return this;
    }

    /** Adds a disturbance. */
    public Simulation disturb(Disturbance disturbance) {
        return add(
                disturbance.subsystem(),
                port(disturbance.subsystem(), disturbance.port()),
                disturbance.frequency(),
                new double[] {disturbance.start(), disturbance.end()},
                new double[] {disturbance.amplitude(), 0});
    }

    /**
     * Adds a recorded disturbance. It is 0 before the first time, and holds each value until the next time.
     *
     * @param port counts from 0 within the subsystem
     */
    public Simulation replay(String subsystem, int port, double[] times, double[] values) {
        require(times.length == values.length, "a recording needs one value for each time");
        require(Arrays.stream(values).allMatch(Double::isFinite), "recorded values must be finite");
        require(
                IntStream.range(0, times.length)
                        .allMatch(i -> Double.isFinite(times[i]) && (i == 0 ? times[i] >= 0 : times[i] > times[i - 1])),
                "the times of a recording must rise, from 0 or later");
        return add(subsystem, port(subsystem, port), 0, times.clone(), values.clone());
    }

    /** Adds a change of a set point. */
    public Simulation change(SetPointChange change) {
        int input = ports[ports.length - 1] + place(change.subsystem(), change.signal(), setPoints, "set point");
        return add(change.subsystem(), input, 0, new double[] {change.start()}, new double[] {change.size()});
    }

    /**
     * Adds a Gaussian error to one sensor, drawn anew at each sample. It needs a period.
     *
     * @param sensor counts from 0 among what the subsystem measures, which by default is its states
     */
    public Simulation noise(String subsystem, int sensor, double standardDeviation) {
        require(standardDeviation >= 0 && Double.isFinite(standardDeviation), "the size of noise cannot be negative");
        noise[place(subsystem, sensor, sensors, "sensor")] = standardDeviation;
        return this;
    }

    /** Chooses the noise. The same seed gives the same rows; by default it is 1. */
    public Simulation seed(long value) {
        seed = value;
        return this;
    }

    private Simulation add(String subsystem, int input, double frequency, double[] switches, double[] levels) {
        // Adding 0 turns a time of -0 into 0.
        Arrays.setAll(switches, i -> switches[i] + 0);
        sources.add(new InputSource(network.indexOf(subsystem), input, frequency, switches, levels));
        return this;
    }

    private int port(String subsystem, int port) {
        return place(subsystem, port, ports, "disturbance");
    }

    private int place(String subsystem, int index, int[] offsets, String kind) {
        int owner = network.indexOf(network.node(subsystem).name());
        int count = offsets[owner + 1] - offsets[owner];
        require(count > 0, subsystem + " has no " + kind);
        require(index >= 0 && index < count, subsystem + " has no " + kind + " " + (index + 1) + ", only " + count);
        return offsets[owner] + index;
    }

    /** If the network would stay at rest, adds a unit step on its first port, or else moves its first state by 1. */
    public Simulation excited() {
        if (sources.isEmpty() && !hasNoise() && Arrays.stream(initial).allMatch(state -> state == 0)) {
            network.subsystems().stream()
                    .filter(subsystem -> subsystem.ports() > 0)
                    .findFirst()
                    .ifPresentOrElse(first -> disturb(Disturbance.step(first.name(), 0, 1, 0)), () -> initial[0] = 1);
        }
        return this;
    }

    /** Computes the control at time 0 and at each multiple of this period, and holds it in between. Delays stay. */
    public Simulation sampledEvery(double h) {
        require(h > 0 && Double.isFinite(h), "the sampling period must be positive");
        period = OptionalDouble.of(h);
        return this;
    }

    /** Runs the controllers in continuous time and without delays, whatever the design says. */
    public Simulation continuous() {
        period = OptionalDouble.empty();
        return this;
    }

    /** Lets the controls pass their limits, as the certificate assumes that they need not. */
    public Simulation withoutLimits() {
        hasLimits = false;
        return this;
    }

    /** Sets the time of the last row. */
    public Simulation until(double time) {
        require(time > 0 && Double.isFinite(time), "the time to simulate must be positive");
        until = OptionalDouble.of(time);
        return this;
    }

    /** Sets the number of rows after the first. A sampled loop gets up to twice as many, in step with its samples. */
    public Simulation rows(int count) {
        require(count > 0, "the number of rows must be positive");
        intervals = count;
        return this;
    }

    /** Returns the names of the time, the states, the controls, the outputs, the disturbances and the set points. */
    public List<String> columns() {
        List<String> columns = new ArrayList<>(List.of("time"));
        addColumns(columns, Subsystem::states, Signals::state);
        addColumns(columns, Subsystem::controls, Signals::control);
        addColumns(columns, Subsystem::ports, Signals::output);
        addColumns(columns, Subsystem::ports, Signals::disturbance);
        for (Subsystem subsystem : network.subsystems()) {
            for (int i = 0; i < subsystem.regulated().size(); i++) {
                columns.add(
                        subsystem.name() + ".setPoint(" + subsystem.regulated().name("r", i) + ")");
            }
        }
        return columns;
    }

    private void addColumns(
            List<String> columns, ToIntFunction<Subsystem> width, BiFunction<Signals, Integer, String> name) {
        for (Subsystem subsystem : network.subsystems()) {
            for (int i = 0; i < width.applyAsInt(subsystem); i++) {
                columns.add(subsystem.name() + "." + name.apply(subsystem.signals(), i));
            }
        }
    }

    /** Returns the time of the last row: the one that was set, or one that suits the poles and the disturbances. */
    public double horizon() {
        return until.orElseGet(() -> {
            double settling = SettlingHorizon.of(Poles.ofNetworkOrEach(network, law.gains()));
            double time = Math.max(settling, 10 * period.orElse(0));
            for (InputSource source : sources) {
                double cycles = source.frequency() > 0 ? SettlingHorizon.cycles(source.frequency()) : 0;
                time = Math.max(time, source.lastSwitch() + Math.max(settling, cycles));
            }
            return Decimals.nextRound(time);
        });
    }

    /**
     * Streams the rows, in memory that is linear in the network and independent of their number.
     *
     * @throws ArithmeticException with a message for users, after the last finite row, if the response overflows
     */
    public void run(Monitor monitor, Consumer<SimulationRow> consumer) {
        double end = horizon();
        require(
                period.isPresent() || !hasNoise(),
                "sensor noise is drawn at each sample, so it needs controllers with a period");
        SimulationRun run;
        if (period.isPresent()) {
            Design design = network.design();
            run = sampled(new LoopTiming(period.getAsDouble(), design.delay(), design.linkDelay()), monitor);
        } else if (hasLimits && reachesLimit(end, monitor)) {
            run = sampled(new LoopTiming(finePeriod(end), 0, 0), monitor);
        } else {
            run = continuousRun(monitor);
        }
        run.run(initial, end, intervals, consumer);
    }

    private SimulationRun continuousRun(Monitor monitor) {
        return SimulationRun.linear(
                new AugmentedSystem(network, law.gains(), sources, false), Double.POSITIVE_INFINITY, monitor);
    }

    private SimulationRun sampled(LoopTiming timing, Monitor monitor) {
        if (!law.hasStates() && !hasLimits && !hasNoise() && timing.delay() + timing.linkDelay() == 0) {
            return SimulationRun.linear(
                    new AugmentedSystem(network, law.gains(), sources, true), timing.period(), monitor);
        }
        return SimulationRun.stepwise(
                new AugmentedSystem(network, List.of(), sources, true),
                new DigitalControllers(network, lawFor(timing.period()), timing, hasLimits).withNoise(noise, seed),
                timing,
                monitor);
    }

    private ControlLaw lawFor(double h) {
        if (network.design().period().equals(OptionalDouble.of(h))) {
            return law;
        }
        Network resampled = network.toBuilder()
                .design(network.design().withPeriod(h))
                .lock(Lock.NONE)
                .build();
        return Discretisation.of(resampled, law)
                .orElseThrow(() -> new IllegalArgumentException("the period is too long for the controllers' states"));
    }

    private boolean reachesLimit(double end, Monitor monitor) {
        List<Limit> limits = limits();
        double[] rest = network.subsystems().stream()
                .flatMapToDouble(subsystem -> Arrays.stream(subsystem.u0().toRowMajor()))
                .toArray();
        boolean[] isReached = {false};
        try {
            continuousRun(monitor)
                    .run(
                            initial,
                            end,
                            LIMIT_SEARCH_ROWS,
                            row -> isReached[0] |= IntStream.range(0, rest.length)
                                    .anyMatch(j -> !limits.get(j).contains(rest[j] + row.u()[j])));
        } catch (ArithmeticException overflow) {
            return true;
        }
        return isReached[0];
    }

    private double finePeriod(double end) {
        double fastest = Poles.ofNetworkOrEach(network, law.gains()).stream()
                .mapToDouble(Pole::modulus)
                .max()
                .orElse(0);
        double perRow = Math.ceil(Math.max(end * fastest / FINE_STEP, LIMIT_SEARCH_ROWS) / intervals);
        require(
                perRow * intervals <= MOST_FINE_STEPS,
                "a control reaches its limit, and the loop is too stiff to follow that in continuous time; give a"
                        + " period or a shorter time");
        return end / intervals / perRow;
    }

    private List<Limit> limits() {
        return network.subsystems().stream()
                .flatMap(subsystem -> subsystem.limits().stream())
                .toList();
    }

    private boolean hasNoise() {
        return Arrays.stream(noise).anyMatch(size -> size > 0);
    }
}
