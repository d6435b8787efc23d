package org.cascadelang.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cascadelang.generator.internal.law.MessagePart.MEASURED;
import static org.cascadelang.generator.internal.law.MessagePart.SET_POINT;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cascadelang.generator.internal.ctarget.CTarget;
import org.cascadelang.generator.internal.javatarget.JavaTarget;
import org.cascadelang.generator.internal.law.MessagePart;
import org.cascadelang.generator.internal.law.NetworkLaw;
import org.cascadelang.generator.internal.law.NodeLayout;
import org.cascadelang.generator.internal.law.SignalGroup;
import org.cascadelang.generator.internal.law.SubsystemLaw;
import org.cascadelang.generator.internal.program.Precision;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the compiled code of one network that has every form of controller. */
class ControllersWithStatesTest {
    private static final String NETWORK = "MixedControllers";
    private static final RandomLaws LAWS = RandomLaws.ofEveryForm();
    private static final NetworkLaw LAW = LAWS.law();

    /** Reads a verb and the three arrays of each call, and prints the bits of the controls. */
    private static final String C_HARNESS = """
            #include <stdio.h>
            #include <string.h>
            #include "demo_controllers.h"
            enum { M = DEMO_CONTROLLERS_MEASUREMENTS, R = DEMO_CONTROLLERS_SET_POINTS, U = DEMO_CONTROLLERS_CONTROLS };
            int main(void) {
                demo_controllers law;
                double v[M + R + U];
                char verb;
                demo_controllers_reset(&law);
                while (scanf(" %c", &verb) == 1) {
                    for (int i = 0; i < M + R + U; i++) if (scanf("%lf", v + i) != 1) return 1;
                    printf("%d", verb == 't' ? demo_controllers_take_over(&law, v, v + M, v + M + R)
                                             : demo_controllers_step(&law, v, v + M, v + M + R));
                    for (int i = 0; i < U; i++) {
                        unsigned long long bits;
                        memcpy(&bits, v + M + R + i, sizeof bits);
                        printf(" %llx", bits);
                    }
                    printf(";");
                }
                return 0;
            }
            """;

    @TempDir
    static Path scratch;

    private static CompiledJava java;

    private final Random random = new Random(2);

    @BeforeAll
    static void compile() throws IOException {
        java = new CompiledJava(
                LAWS.generate(new JavaTarget(), Precision.DOUBLE, true).texts(), scratch);
    }

    @Test
    void computesTheLawWithItsLimitsAndStartsAgainAfterAReset() throws Throwable {
        CompiledJava.Instance code = java.create(NETWORK);
        for (int run = 0; run < 2; run++) {
            ReferenceController reference = new ReferenceController(LAWS);
            for (int k = 0; k < 40; k++) {
                double[] m = near(MEASURED, 0.02 * k);
                double[] r = near(SET_POINT, 0.02 * k);
                assertThat(code.step(m, r)).containsExactly(reference.step(m, r), within(1e-11));
            }
            assertThat(reference.hasUsedItsAntiWindup()).isTrue();
            code.call("reset");
        }
    }

    @Test
    void subsystemsThatExchangeMessagesAgreeWithTheNetworkBitForBit() throws Throwable {
        CompiledJava.Instance network = java.create(NETWORK);
        Map<String, CompiledJava.Instance> each = new HashMap<>();
        for (SubsystemLaw law : LAW.laws()) {
            each.put(law.identifier(), java.create(law.identifier()));
        }
        for (int k = 0; k < 20; k++) {
            double[] m = near(MEASURED, 0.05 * k);
            double[] r = near(SET_POINT, 0.05 * k);
            Map<NodeLayout, double[]> messages = new HashMap<>();
            for (NodeLayout node : LAW.nodes()) {
                double[] message = Arrays.copyOf(part(m, node, MEASURED), node.messageLength());
                if (node.states().size() > 0) {
                    each.get(node.controllerIdentifier())
                            .call("share", part(m, node, MEASURED), part(r, node, SET_POINT), message);
                }
                messages.put(node, message);
            }
            DoubleStream.Builder controls = DoubleStream.builder();
            for (SubsystemLaw law : LAW.laws()) {
                List<Object> inputs =
                        new ArrayList<>(List.of(part(m, law.own(), MEASURED), part(r, law.own(), SET_POINT)));
                double[][] heard = law.neighbours().stream()
                        .map(block -> messages.get(block.from()))
                        .toArray(double[][]::new);
                inputs.addAll(law.identifier().equals("HubController") ? List.of((Object) heard) : List.of(heard));
                Arrays.stream(each.get(law.identifier()).step(inputs.toArray())).forEach(controls);
            }
            assertThat(controls.build().toArray()).containsExactly(network.step(m, r));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void anyInputThatIsNotFiniteIsRefusedAndLeavesNoTrace(double bad) throws Throwable {
        CompiledJava.Instance disturbed = java.create(NETWORK);
        CompiledJava.Instance undisturbed = java.create(NETWORK);
        double[][] inputs = {near(MEASURED, 0.1), near(SET_POINT, 0.1)};
        for (double[] input : inputs) {
            for (int i = 0; i < input.length; i++) {
                double good = input[i];
                input[i] = bad;
                double[] u = new double[LAW.controls()];
                assertThat(disturbed.call("step", inputs[0], inputs[1], u)).isFalse();
                assertThat(disturbed.call("takeOver", inputs[0], inputs[1], u)).isFalse();
                assertThat(u).containsOnly(0);
                input[i] = good;
                assertThat(disturbed.step(inputs[0], inputs[1]))
                        .containsExactly(undisturbed.step(inputs[0], inputs[1]));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"step", "takeOver"})
    void aCallNearTheLargestDoubleKeepsAllFiniteOrChangesNothing(String verb) throws Throwable {
        CompiledJava.Instance code = java.create(NETWORK);
        Field field = code.controller().getClass().getDeclaredField("state");
        field.setAccessible(true);
        double[] state = (double[]) field.get(code.controller());
        Set<Boolean> answers = new HashSet<>();
        for (int k = 0; k < 2000; k++) {
            double size = k % 2 == 0 ? 1 : Double.MAX_VALUE;
            Arrays.setAll(state, i -> size * random.nextDouble(-1, 1));
            double[] before = state.clone();
            double[][] arrays = {near(MEASURED, 0.1), near(SET_POINT, 0.1), manualControls()};
            double[] spoilt = arrays[k % arrays.length];
            random.ints(1 + k % 7, 0, spoilt.length)
                    .forEach(i -> spoilt[i] = Double.MAX_VALUE * random.nextDouble(-1, 1));
            boolean isDone = code.call(verb, (Object[]) arrays);
            answers.add(isDone);
            assertThat(Stream.of(state, arrays[2]).flatMapToDouble(Arrays::stream))
                    .allMatch(Double::isFinite);
            assertThat(isDone || Arrays.equals(state, before)).isTrue();
        }
        assertThat(answers).containsOnly(true, false);
    }

    @Test
    void aTakeOverMatchesEveryControlThatHasAnIntegralThoughNeighboursReadEachOther() throws Throwable {
        CompiledJava.Instance code = java.create(NETWORK);
        double[] m = near(MEASURED, 0.1);
        double[] r = near(SET_POINT, 0.1);
        double[] manual = manualControls();
        // The third control is that of a plain state feedback.
        manual[2] = code.step(m, r)[2];
        assertThat(code.call("takeOver", m, r, manual)).isTrue();
        assertThat(code.step(m, r)).containsExactly(manual, within(1e-10));
    }

    @Test
    void aTakeOverLeavesTheEstimatesAtRest() throws Throwable {
        CompiledJava.Instance hub = java.create("HubController");
        SubsystemLaw law = LAW.laws().get(4);
        double[][] heard = law.neighbours().stream()
                .map(block -> new double[block.from().messageLength()])
                .toArray(double[][]::new);
        double[] m = {0.3};
        double[] manual = {law.u0().get(0, 0) + 0.1};
        double[] before = new double[4];
        double[] after = new double[4];
        hub.call("takeOver", m, m, heard, manual);
        hub.call("share", m, m, before);
        assertThat(hub.step(m, m, heard)).containsExactly(manual, within(1e-10));
        hub.call("share", m, m, after);
        assertThat(after[2]).isNotZero().isCloseTo(before[2], within(1e-10));
    }

    @Test
    void aStepAllocatesNothing() throws Throwable {
        MethodHandle step =
                java.method(NETWORK, "step").bindTo(java.create(NETWORK).controller());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] m = near(MEASURED, 0);
        double[] r = near(SET_POINT, 0);
        double[] u = new double[LAW.controls()];
        boolean done = true;
        long before = 0;
        for (int k = 0; k < 3000; k++) {
            before = k == 1000 ? threads.getCurrentThreadAllocatedBytes() : before;
            done &= (boolean) step.invokeExact(m, r, u);
        }
        // The smallest object, once a step, would come to 32 kB.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(5_000);
        assertThat(done).isTrue();
    }

    @Test
    @EnabledIf(CompiledC.NEEDS_GCC)
    void theCodeInCAgreesWithJavaBitForBit() throws Throwable {
        CompiledJava.Instance code = java.create(NETWORK);
        StringBuilder calls = new StringBuilder();
        StringBuilder due = new StringBuilder();
        for (int k = 0; k < 60; k++) {
            double[] m = near(MEASURED, 0.02 * k);
            double[] r = near(SET_POINT, 0.02 * k);
            double[] u = manualControls();
            if (k % 7 == 6) {
                m[k % m.length] = Double.NaN;
            }
            String verb = k % 10 == 3 ? "takeOver" : "step";
            calls.append(' ').append(verb.charAt(0));
            Stream.of(m, r, u)
                    .flatMapToDouble(Arrays::stream)
                    .forEach(value -> calls.append(' ').append(Double.toHexString(value)));
            due.append(code.call(verb, m, r, u) ? 1 : 0);
            Arrays.stream(u).forEach(value -> due.append(' ').append(Long.toHexString(Double.doubleToLongBits(value))));
            due.append(';');
        }
        Map<String, String> files = new HashMap<>(
                LAWS.generate(new CTarget(), Precision.DOUBLE, false).texts());
        files.keySet().removeIf(name -> !name.startsWith("demo_controllers."));
        files.put("harness.c", C_HARNESS);
        assertThat(new CompiledC(files, scratch).run(calls.toString()))
                .isEqualTo(new CompiledC.Exit(0, due.toString()));
    }

    @Test
    void everySelfTestInJavaPasses() throws Throwable {
        for (String name : List.of("Small", "Plain", "Tabled", "Hub")) {
            assertThat(java.method(name + "ControllerSelfTest", "firstFailure").invoke())
                    .as(name)
                    .isEqualTo(0);
        }
        assertThat(java.method(NETWORK + "SelfTest", "firstFailure").invoke()).isEqualTo(0);
    }

    @Test
    void theSelfTestInJavaNoticesAWrongLimit() throws Throwable {
        Map<String, String> files = new HashMap<>(
                LAWS.generate(new JavaTarget(), Precision.DOUBLE, true).texts());
        files.keySet().removeIf(name -> !name.startsWith("Small"));
        files.compute("SmallController.java", (name, text) -> text.replace("u[uAt] >", "u[uAt] - 1e9 >"));
        assertThat(new CompiledJava(files, scratch)
                        .method("SmallControllerSelfTest", "firstFailure")
                        .invoke())
                .isNotEqualTo(0);
    }

    @Test
    @EnabledIf(CompiledC.NEEDS_GCC)
    void theSelfTestInSinglePrecisionNamesJustTheControllerWithAWrongGain() throws Exception {
        Map<String, String> files = new HashMap<>(
                LAWS.generate(new CTarget(), Precision.SINGLE, true).texts());
        files.compute("demo_plain_controller.c", (name, text) -> text.replace("f * x1", "f * 1.01f * x1"));
        CompiledC.Exit exit = new CompiledC(files, scratch).run("");
        assertThat(exit.status()).isOne();
        assertThat(exit.output().strip()).matches("demo_plain_controller failed the self-test at call \\d+\\.");
    }

    private double[] near(MessagePart kind, double distance) {
        return LAW.nodes().stream()
                .flatMap(node -> node.group(kind).operatingPoint().stream())
                .mapToDouble(value -> value + distance * random.nextGaussian())
                .toArray();
    }

    private double[] manualControls() {
        return LAW.laws().stream()
                .flatMapToDouble(law -> Arrays.stream(law.u0().toRowMajor()))
                .map(value -> value + 0.1 * random.nextDouble())
                .toArray();
    }

    private static double[] part(double[] stacked, NodeLayout node, MessagePart kind) {
        SignalGroup group = node.group(kind);
        return Arrays.copyOfRange(stacked, group.offset(), group.offset() + group.size());
    }
}
