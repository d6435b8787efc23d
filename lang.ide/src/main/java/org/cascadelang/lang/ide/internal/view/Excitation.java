package org.cascadelang.lang.ide.internal.view;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Disturbance;
import org.cascadelang.core.analysis.SetPointChange;
import org.cascadelang.core.analysis.Simulation;

/**
 * What sets the loop moving in the view's plot.
 *
 * @param index of the port, the set point or the state, within the subsystem
 */
public record Excitation(Kind kind, Subsystem subsystem, int index) {
    enum Kind {
        SET_POINT,
        PORT,
        INITIAL_STATE
    }

    /** Returns a unit step on each set point and each port. A network that has neither gets a start from each subsystem's first state. */
    static List<Excitation> all(Network network) {
        List<Excitation> steps = Stream.concat(
                        each(
                                network,
                                Kind.SET_POINT,
                                subsystem -> subsystem.regulated().size()),
                        each(network, Kind.PORT, Subsystem::ports))
                .toList();
        return steps.isEmpty()
                ? network.subsystems().stream()
                        .map(subsystem -> new Excitation(Kind.INITIAL_STATE, subsystem, 0))
                        .toList()
                : steps;
    }

    private static Stream<Excitation> each(Network network, Kind kind, ToIntFunction<Subsystem> count) {
        return network.subsystems().stream()
                .flatMap(subsystem -> IntStream.range(0, count.applyAsInt(subsystem))
                        .mapToObj(i -> new Excitation(kind, subsystem, i)));
    }

    /** Returns the one that has this label, or else the first. */
    public static Excitation labelled(Network network, String label) {
        List<Excitation> all = all(network);
        return all.stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElse(all.get(0));
    }

    public String label() {
        return switch (kind) {
            case SET_POINT ->
                "unit step in the set point of " + subsystem.name() + "."
                        + subsystem.regulated().name("r", index);
            case PORT ->
                "unit step on " + subsystem.name() + "." + subsystem.signals().disturbance(index);
            case INITIAL_STATE ->
                "start from " + subsystem.name() + "." + subsystem.signals().state(index) + " = 1";
        };
    }

    public Simulation applyTo(Simulation simulation, Network network) {
        return switch (kind) {
            case SET_POINT -> simulation.change(new SetPointChange(subsystem.name(), index, 1, 0));
            case PORT -> simulation.disturb(Disturbance.step(subsystem.name(), index, 1, 0));
            case INITIAL_STATE -> {
                double[] states = new double[network.states()];
                states[Curves.offsets(network, Subsystem::states).getOrDefault(subsystem.name(), 0) + index] = 1;
                yield simulation.initial(states);
            }
        };
    }
}
