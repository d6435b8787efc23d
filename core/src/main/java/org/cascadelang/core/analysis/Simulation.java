package org.cascadelang.core.analysis;

import static org.cascadelang.core.analysis.Disturbance.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.analysis.simulation.AugmentedSystem;
import org.cascadelang.core.internal.analysis.simulation.SettlingHorizon;
import org.cascadelang.core.internal.analysis.simulation.SimulationRun;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.support.Decimals;

/**
 * The response of a network, by exact discretisation: the spacing of the rows does not affect their accuracy. Each
 * setting changes this object and returns it, or throws an {@link IllegalArgumentException} with a message for users.
 */
public final class Simulation {
    private static final int DEFAULT_INTERVALS = 500;

    private final Network network;
    private final List<Gain> gains;
    private final List<Disturbance> disturbances = new ArrayList<>();
    private double[] initial;
    private OptionalDouble period;
    private OptionalDouble until = OptionalDouble.empty();
    private int intervals = DEFAULT_INTERVALS;

    Simulation(Network network, ControlLaw law) {
        require(
                ClosedLoop.isWhole(network),
                "a network with an upstream or a downstream cannot be simulated: the other owner's dynamics are unknown");
        this.network = network;
        gains = law.gains();
        initial = new double[network.states()];
        period = gains.isEmpty() ? OptionalDouble.empty() : network.design().period();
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
        int ports = ((Subsystem) network.node(disturbance.subsystem())).ports();
        require(ports > 0, disturbance.subsystem() + " has no disturbance input");
        require(
                disturbance.port() >= 0 && disturbance.port() < ports,
                disturbance.subsystem() + " has no disturbance " + (disturbance.port() + 1) + ", only " + ports);
        disturbances.add(disturbance);
        return this;
    }

    /** If the network would stay at rest, adds a unit step on its first port, or else moves its first state by 1. */
    public Simulation excited() {
        if (disturbances.isEmpty() && Arrays.stream(initial).allMatch(state -> state == 0)) {
            network.subsystems().stream()
                    .filter(subsystem -> subsystem.ports() > 0)
                    .findFirst()
                    .ifPresentOrElse(first -> disturb(Disturbance.step(first.name(), 0, 1, 0)), () -> initial[0] = 1);
        }
        return this;
    }

    /** Computes the control at time 0 and at each multiple of this period, and holds it in between. */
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

    /** Returns the names of the time, the states, the controls, the outputs and the disturbances, in that order. */
    public List<String> columns() {
        List<String> columns = new ArrayList<>(List.of("time"));
        addColumns(columns, Subsystem::states, Signals::state);
        addColumns(columns, Subsystem::controls, Signals::control);
        addColumns(columns, Subsystem::ports, Signals::output);
        addColumns(columns, Subsystem::ports, Signals::disturbance);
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
            double settling = SettlingHorizon.of(Poles.ofNetworkOrEach(network, gains));
            double time = Math.max(settling, 10 * period.orElse(0));
            for (Disturbance disturbance : disturbances) {
                double cycles = disturbance.frequency() > 0 ? SettlingHorizon.cycles(disturbance.frequency()) : 0;
                time = Math.max(time, disturbance.lastSwitch() + Math.max(settling, cycles));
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
        AugmentedSystem system = new AugmentedSystem(ClosedLoop.of(network, gains), disturbances, period.isPresent());
        new SimulationRun(system, period.orElse(Double.POSITIVE_INFINITY), monitor)
                .run(initial, horizon(), intervals, consumer);
    }
}
