package org.cascadelang.generator.internal.controllers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;

/**
 * A network and its gains, arranged as the classes that compute them.
 *
 * @param network the network
 * @param slots all subsystems in the order of the stacked x
 * @param laws one for each subsystem of ours that has an actuator
 */
record Layout(Network network, List<Slot> slots, List<Law> laws) {
    static Layout of(Network network, List<Gain> gains) {
        List<Slot> slots = slots(network);
        Map<String, List<Gain>> gainsTo = gains.stream()
                .filter(gain -> !gain.k().isZero())
                .sorted(Comparator.comparingInt(gain -> network.indexOf(gain.from())))
                .collect(Collectors.groupingBy(Gain::to));
        List<Law> laws = new ArrayList<>();
        for (Subsystem subsystem : network.subsystems()) {
            if (subsystem.controls() > 0) {
                laws.add(law(subsystem, gainsTo.getOrDefault(subsystem.name(), List.of()), network, slots));
            }
        }
        return new Layout(network, slots, laws);
    }

    private static List<Slot> slots(Network network) {
        JavaNames types = JavaNames.forFiles();
        List<Slot> slots = new ArrayList<>();
        int xOffset = 0;
        int uOffset = 0;
        for (Node node : network.nodes()) {
            Slot slot = new Slot(node, types.claim(JavaNames.type(node.name())), xOffset, uOffset);
            slots.add(slot);
            xOffset += node.states();
            uOffset += slot.controls();
        }
        return slots;
    }

    private static Law law(Subsystem subsystem, List<Gain> gains, Network network, List<Slot> slots) {
        Slot own = slots.get(network.indexOf(subsystem.name()));
        List<Source> sources = new ArrayList<>();
        sources.add(new Source(0, own, Matrix.zeros(subsystem.controls(), subsystem.states())));
        for (Gain gain : gains) {
            if (gain.from().equals(gain.to())) {
                sources.set(0, new Source(0, own, gain.k()));
            } else {
                sources.add(new Source(sources.size(), slots.get(network.indexOf(gain.from())), gain.k()));
            }
        }
        return new Law(own, subsystem.u0(), sources);
    }

    String className() {
        return JavaNames.type(network.name()) + "Controllers";
    }

    int states() {
        return slots.stream().mapToInt(slot -> slot.node().states()).sum();
    }

    int controls() {
        return slots.stream().mapToInt(Slot::controls).sum();
    }
}
