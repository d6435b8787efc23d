package org.cascadelang.lang.ide.internal.view;

import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Disturbance;
import org.cascadelang.core.analysis.Simulation;

/**
 * What sets the loop moving in the view's plot.
 *
 * @param index of the port, the set point or the state, within the subsystem
 */
public record Excitation(Kind kind, Subsystem subsystem, int index) {
    enum Kind {
        PORT,
        INITIAL_STATE
    }

    /** Returns a unit step on each port. A network that has none gets a start from each subsystem's first state. */
    static List<Excitation> all(Network network) {
        List<Excitation> steps = network.subsystems().stream()
                .flatMap(subsystem ->
                        IntStream.range(0, subsystem.ports()).mapToObj(i -> new Excitation(Kind.PORT, subsystem, i)))
                .toList();
        return steps.isEmpty()
                ? network.subsystems().stream()
                        .map(subsystem -> new Excitation(Kind.INITIAL_STATE, subsystem, 0))
                        .toList()
                : steps;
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
            case PORT ->
                "unit step on " + subsystem.name() + "." + subsystem.signals().disturbance(index);
            case INITIAL_STATE ->
                "start from " + subsystem.name() + "." + subsystem.signals().state(index) + " = 1";
        };
    }

    public Simulation applyTo(Simulation simulation, Network network) {
        return switch (kind) {
            case PORT -> simulation.disturb(Disturbance.step(subsystem.name(), index, 1, 0));
            case INITIAL_STATE -> {
                double[] states = new double[network.states()];
                states[Curves.offsets(network, Subsystem::states).getOrDefault(subsystem.name(), 0) + index] = 1;
                yield simulation.initial(states);
            }
        };
    }
}
