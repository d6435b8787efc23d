package org.cascadelang.generator.internal.controllers;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.generator.internal.output.GeneratedFiles;

/** Builds a network with random gains and operating points. The templates do not care whether they are good ones. */
final class Plants {
    private final Random random = new Random(1);
    private final Network.Builder network;
    private final List<Gain> gains = new ArrayList<>();

    Plants(String name) {
        network = Network.builder(name);
    }

    /** Returns subsystems of two states and one control, each of which reads itself and its neighbours. */
    static Plants chain(String name, String... subsystems) {
        Plants plants = new Plants(name);
        Subsystem previous = null;
        for (String each : subsystems) {
            Subsystem next = plants.add(each, 2, 1);
            plants.reads(next, next);
            if (previous != null) {
                plants.reads(previous, next).reads(next, previous);
            }
            previous = next;
        }
        return plants;
    }

    Subsystem add(String name, int states, int controls) {
        return add(Subsystem.builder(name, Matrix.zeros(states, states))
                .actuator(Matrix.zeros(states, controls))
                .x0(random(states, 1))
                .u0(random(controls, 1))
                .build());
    }

    Subsystem add(Subsystem subsystem) {
        network.add(subsystem);
        return subsystem;
    }

    Plants reads(Node to, Node from) {
        return gain(to.name(), from.name(), random(to.controls(), from.states()));
    }

    Plants gain(String to, String from, Matrix k) {
        gains.add(new Gain(to, from, k));
        return this;
    }

    Network.Builder builder() {
        return network;
    }

    List<Gain> gains() {
        return gains;
    }

    GeneratedFiles generate() {
        return new JavaTarget()
                .print(Layout.of(network.build(), gains), new Claims(List.of(), OptionalDouble.empty()), "demo");
    }

    Matrix random(int rows, int columns) {
        return Matrix.rowMajor(
                rows, columns, random.doubles((long) rows * columns, -2, 2).toArray());
    }
}
