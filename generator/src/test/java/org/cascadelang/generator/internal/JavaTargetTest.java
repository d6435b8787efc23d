package org.cascadelang.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.invoke.MethodHandle;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.generator.internal.javatarget.JavaTarget;
import org.cascadelang.generator.internal.printing.NumberLiterals;
import org.cascadelang.generator.internal.program.Precision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaTargetTest {
    @TempDir
    Path scratch;

    @Test
    void literalsAreTheVeryDoubles() {
        Random random = new Random(1);
        List<Double> values = new ArrayList<>(
                List.of(Double.MIN_VALUE, -Double.MAX_VALUE, 2e-3, Double.parseDouble("1e23"), 1e10, 0.0));
        random.longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(values::add);
        values.forEach(value -> assertThat(Double.valueOf(NumberLiterals.real(value, Precision.DOUBLE)))
                .isEqualTo(value));
        assertThat(DoubleStream.of(48, -0.1, Double.parseDouble("1e23"), 1.5e-7)
                        .mapToObj(value -> NumberLiterals.real(value, Precision.DOUBLE)))
                .containsExactly("48.0", "-0.1", "1.0e23", "1.5e-7");
    }

    @Test
    void oneClassStandsAloneAndReadsOnlyTheNeighboursItUses() throws Throwable {
        RandomLaws laws = new RandomLaws("Line");
        List.of("a", "b", "c").forEach(name -> laws.add(actuated(name, 2).build()));
        laws.gain("b", "c", Matrix.row(0, 0.1)).gain("b", "a", Matrix.row(0, 0)).gain("b", "b", Matrix.row(-3, 4));
        String file = "BController.java";
        CompiledJava code =
                new CompiledJava(Map.of(file, laws.generate().texts().get(file)), scratch);
        assertThat(code.run("BController", new double[] {1, 2}, new double[] {Double.NaN, 10}))
                .containsExactly(6);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> code.run("BController", new double[2], new double[3]))
                .withMessage("xC has 3 entries, not 2");
    }

    @Test
    void noNameCanBreakTheCode() throws Throwable {
        RandomLaws laws = RandomLaws.chain(
                "class*/",
                "class",
                "a",
                "A",
                "a_2",
                "Größe",
                "水",
                "θ",
                "s1[1]",
                "s[11]",
                "s[-1]",
                "_",
                "*/ \\u000a <b> @x {",
                "s".repeat(300));
        List<String> signals = List.of("x", "u", "at", "uAt", "xA", "class", "é", "e", "a_x1", "_", "STATES");
        Subsystem named = laws.add(actuated("named", signals.size())
                .signals(new Signals(signals, List.of(), List.of(), List.of("*/\n"), List.of()))
                .build());
        laws.reads(named, named).gain("named", "a", Matrix.row(1, 2));
        assertComputesItsGains(laws, "ClassControllers");
        assertThat(laws.generate().texts().keySet())
                .contains("GrosseController.java", "ThetaController.java", "S1_1Controller.java", "S11Controller.java")
                .extracting(name -> name.toLowerCase(Locale.ROOT))
                .hasSize(15)
                .doesNotHaveDuplicates();
    }

    @Test
    void stacksOtherOwnersStatesButNotTheirControls() throws Throwable {
        RandomLaws laws = RandomLaws.chain("Middle", "ours");
        Matrix one = Matrix.of(1);
        Handoff before = new Handoff(
                "before", "", Design.DEFAULT, Signals.UNNAMED, Matrix.of(7), one, one, one, OptionalDouble.empty());
        Gain back = new Gain("ours", "after", Matrix.of(3));
        Reply after = new Reply("after", "", Signals.UNNAMED, Matrix.of(9), List.of(), back, one, Matrix.row(0, 0));
        laws.builder().upstream(before).downstream(after);
        laws.gain("ours", "before", Matrix.of(2))
                .gain("ours", "after", back.k())
                .gain("before", "ours", Matrix.row(5, 5));
        assertThat(laws.generate().texts()).containsOnlyKeys("OursController.java", "MiddleControllers.java");
        assertComputesItsGains(laws, "MiddleControllers");
    }

    @Test
    void compilesWithoutActuatorsAndWithoutGains() throws Throwable {
        RandomLaws laws = new RandomLaws("Bare");
        laws.add("passive", 2, 0);
        assertComputesItsGains(laws, "BareControllers");
        laws.add("idle", 1, 2);
        assertComputesItsGains(laws, "BareControllers");
    }

    @Test
    void compilesForALongChain() throws Throwable {
        String[] names = IntStream.range(0, 1100).mapToObj(i -> "s[" + i + "]").toArray(String[]::new);
        assertComputesItsGains(RandomLaws.chain("Long", names), "LongControllers");
    }

    @Test
    void compilesForMoreNumbersThanAClassFileHolds() throws Throwable {
        RandomLaws laws = new RandomLaws("Wide");
        Subsystem wide = laws.add("wide", 100, 100);
        laws.reads(wide, wide);
        List.of("a", "b", "c").forEach(name -> laws.reads(wide, laws.add(name, 100, 0)));
        assertComputesItsGains(laws, "WideControllers");
    }

    @Test
    void compilesForMoreNeighboursThanAMethodHasParameters() throws Throwable {
        RandomLaws laws = new RandomLaws("Star");
        Subsystem hub = laws.add("hub", 1, 2);
        IntStream.range(0, 300).forEach(i -> laws.reads(hub, laws.add("leaf" + i, 1, 0)));
        CompiledJava code = assertComputesItsGains(laws, "StarControllers");
        double[] x = laws.random(301, 1).toRowMajor();
        double[][] leaves =
                Arrays.stream(x).skip(1).mapToObj(state -> new double[] {state}).toArray(double[][]::new);
        assertThat(code.run("HubController", new double[] {x[0]}, leaves))
                .containsExactly(code.run("StarControllers", x));
    }

    @Test
    void aStepAllocatesNothing() throws Throwable {
        RandomLaws laws = RandomLaws.chain("Quiet", "a", "b");
        Subsystem tabled = laws.add("tabled", 30, 10);
        MethodHandle control =
                new CompiledJava(laws.reads(tabled, tabled).generate().texts(), scratch).control("QuietControllers");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] x = new double[34];
        double[] u = new double[12];
        long before = 0;
        for (int step = 0; step < 11_000; step++) {
            before = step == 1000 ? threads.getCurrentThreadAllocatedBytes() : before;
            control.invokeExact(x, u);
        }
        // The smallest object, once a step, would come to 160 kB.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(5_000);
    }

    @Test
    void theDefaultPackageCanExistOnWindows() {
        assertThat(Stream.of("Aux", "COM1", "Auxiliary", "class").map(new JavaTarget()::defaultPackage))
                .containsExactly("aux_", "com1_", "auxiliary", "class_");
    }

    @Test
    void isTheSameInTurkish() {
        Map<String, String> usual =
                RandomLaws.chain("IDLE", "I", "inlet").generate().texts();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(RandomLaws.chain("IDLE", "I", "inlet").generate().texts())
                    .isEqualTo(usual);
            assertThat(new JavaTarget().defaultPackage("IDLE")).isEqualTo("idle");
        } finally {
            Locale.setDefault(before);
        }
    }

    private CompiledJava assertComputesItsGains(RandomLaws laws, String className) throws Throwable {
        Network network = laws.builder().build();
        int[] offsets = new int[network.nodes().size() + 1];
        for (int i = 0; i < network.nodes().size(); i++) {
            offsets[i + 1] = offsets[i] + network.nodes().get(i).states();
        }
        double[] x = laws.random(offsets[offsets.length - 1], 1).toRowMajor();
        double[][] due = network.nodes().stream()
                .map(node -> node instanceof Subsystem ours ? ours.u0().toRowMajor() : new double[0])
                .toArray(double[][]::new);
        for (Gain gain : laws.gains()) {
            double[] u = due[network.indexOf(gain.to())];
            Node from = network.node(gain.from());
            for (int i = 0; i < u.length; i++) {
                for (int j = 0; j < from.states(); j++) {
                    u[i] += gain.k().get(i, j)
                            * (x[offsets[network.indexOf(gain.from())] + j]
                                    - from.x0().get(j, 0));
                }
            }
        }
        CompiledJava code = new CompiledJava(laws.generate().texts(), scratch);
        assertThat(code.run(className, x))
                .containsExactly(
                        Arrays.stream(due).flatMapToDouble(Arrays::stream).toArray(), within(1e-11));
        assertThatIllegalArgumentException().isThrownBy(() -> code.run(className, new double[x.length + 1]));
        return code;
    }

    private static Subsystem.Builder actuated(String name, int states) {
        return Subsystem.builder(name, Matrix.zeros(states, states)).actuator(Matrix.zeros(states, 1));
    }
}
