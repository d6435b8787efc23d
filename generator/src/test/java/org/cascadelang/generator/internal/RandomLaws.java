package org.cascadelang.generator.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Subsystem;
import org.cascadelang.generator.frontend.ControllerSignals;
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

    /** Returns a network with every form that a controller can take. Its gains are small, so that states stay so too. */
    static RandomLaws ofEveryForm() {
        RandomLaws laws = new RandomLaws("Mixed");
        laws.network.design(Design.DEFAULT.withPeriod(0.1));
        Subsystem small = laws.addWithStates("small", 2, 2, 1, 2);
        Subsystem watcher = laws.addWithStates("watcher", 1, 0, 2, 0);
        Subsystem plain = laws.add("plain", 2, 1);
        Subsystem tabled = laws.addWithStates("tabled", 6, 3, 17, 3);
        Subsystem hub = laws.addWithStates("hub", 1, 1, 1, 1);
        laws.add("unread", 1, 0);
        List<Subsystem> all = List.of(small, watcher, plain, tabled, hub);
        all.forEach(each -> laws.readsMessage(each, each));
        laws.readsMessage(small, watcher).readsMessage(small, hub).readsMessage(watcher, small);
        laws.readsMessage(tabled, plain).readsMessage(tabled, small).readsMessage(hub, small);
        IntStream.range(0, 33).forEach(i -> laws.readsMessage(hub, laws.add("leaf" + i, 1, 0)));
        return laws;
    }

    /** Adds a subsystem that regulates its first sensors. Its second control has no lower limit. */
    Subsystem addWithStates(String name, int sensors, int integrals, int estimates, int controls) {
        int n = sensors + 1;
        Matrix u0 = random(controls, 1);
        Matrix cm = random(sensors, n);
        Matrix e = Matrix.rowMajor(
                integrals + estimates,
                controls,
                DoubleStream.concat(
                                DoubleStream.of(new double[integrals * controls]),
                                random.doubles((long) estimates * controls, -0.2, 0.2))
                        .toArray());
        states.put(name, new ControllerStates(integrals, estimates, e, e));
        return add(Subsystem.builder(name, Matrix.zeros(n, n))
                .actuator(Matrix.zeros(n, controls))
                .x0(random(n, 1))
                .u0(u0)
                .measure(Readout.of(cm))
                .regulate(Readout.of(Matrix.rowMajor(integrals, n, Arrays.copyOf(cm.toRowMajor(), integrals * n))))
                .limits(IntStream.range(0, controls)
                        .mapToObj(i ->
                                new Limit(i == 1 ? Double.NEGATIVE_INFINITY : u0.get(i, 0) - 0.3, u0.get(i, 0) + 0.2))
                        .toList())
                .build());
    }

    RandomLaws readsMessage(Subsystem to, Subsystem from) {
        int rows = to.controls() + statesOf(to).size();
        int columns = ControllerSignals.of(from, statesOf(from)).columns().size();
        return gain(
                to.name(),
                from.name(),
                Matrix.rowMajor(
                        rows,
                        columns,
                        random.doubles((long) rows * columns, -0.3, 0.3).toArray()));
    }

    ControllerStates statesOf(Node node) {
        return states.getOrDefault(node.name(), ControllerStates.none(node.controls()));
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
        return NetworkLaw.of(built, gains, name -> statesOf(built.node(name)));
    }

    ControlProgram program(Precision precision) {
        return ProgramLowering.lower(law(), new Claims(List.of(), OptionalDouble.empty()), precision);
    }

    GeneratedFiles generate() {
        return generate(new JavaTarget(), Precision.DOUBLE, false);
    }

    GeneratedFiles generate(TargetLanguage language, Precision precision, boolean selfTest) {
        ControlProgram program = program(precision);
        return language.print(program, selfTest ? RunRecorder.record(law(), program) : List.of(), "demo");
    }

    Matrix random(int rows, int columns) {
        return Matrix.rowMajor(
                rows, columns, random.doubles((long) rows * columns, -2, 2).toArray());
    }
}
