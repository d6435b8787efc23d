package org.cascadelang.generator.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.generator.internal.javatarget.JavaTarget;
import org.cascadelang.generator.internal.law.NetworkLaw;
import org.cascadelang.generator.internal.lowering.Claims;
import org.cascadelang.generator.internal.lowering.ProgramLowering;
import org.cascadelang.generator.internal.lowering.RunRecorder;
import org.cascadelang.generator.internal.output.GeneratedFiles;
import org.cascadelang.generator.internal.printing.TargetLanguage;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.Precision;

/** Builds a network with random gains and operating points. The templates do not care whether they are good ones. */
final class RandomLaws {
    private final Random random = new Random(1);
    private final Network.Builder network;
    private final Map<String, ControllerStates> states = new HashMap<>();
    private final List<Gain> gains = new ArrayList<>();

    RandomLaws(String name) {
        network = Network.builder(name);
    }

    /** Returns subsystems of two states and one control, each of which reads itself and its neighbours. */
    static RandomLaws chain(String name, String... subsystems) {
        RandomLaws laws = new RandomLaws(name);
        Subsystem previous = null;
        for (String each : subsystems) {
            Subsystem next = laws.add(each, 2, 1);
            laws.reads(next, next);
            if (previous != null) {
                laws.reads(previous, next).reads(next, previous);
            }
            previous = next;
        }
        return laws;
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

    RandomLaws reads(Node to, Node from) {
        return gain(to.name(), from.name(), random(to.controls(), from.states()));
    }

    RandomLaws gain(String to, String from, Matrix k) {
        gains.add(new Gain(to, from, k));
        return this;
    }

    Network.Builder builder() {
        return network;
    }

    List<Gain> gains() {
        return gains;
    }

    NetworkLaw law() {
        Network built = network.build();
        return NetworkLaw.of(
                built,
                gains,
                name -> states.getOrDefault(
                        name, ControllerStates.none(built.node(name).controls())));
    }

    GeneratedFiles generate() {
        return generate(new JavaTarget(), Precision.DOUBLE, false);
    }

    GeneratedFiles generate(TargetLanguage language, Precision precision, boolean selfTest) {
        NetworkLaw law = law();
        ControlProgram program = ProgramLowering.lower(law, new Claims(List.of(), OptionalDouble.empty()), precision);
        return language.print(program, selfTest ? RunRecorder.record(law, program) : List.of(), "demo");
    }

    Matrix random(int rows, int columns) {
        return Matrix.rowMajor(
                rows, columns, random.doubles((long) rows * columns, -2, 2).toArray());
    }
}
