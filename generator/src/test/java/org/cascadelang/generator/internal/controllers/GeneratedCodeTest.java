package org.cascadelang.generator.internal.controllers;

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
import java.util.stream.IntStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedCodeTest {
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
        values.forEach(
                value -> assertThat(Double.valueOf(JavaText.literal(value))).isEqualTo(value));
        assertThat(JavaText.literals(new double[] {48, -0.1, Double.parseDouble("1e23"), 1.5e-7}))
                .isEqualTo("48.0, -0.1, 1.0e23, 1.5e-7");
    }

    @Test
    void oneClassStandsAloneAndReadsOnlyTheNeighboursItUses() throws Throwable {
        Plants plants = new Plants("Line");
        List.of("a", "b", "c").forEach(name -> plants.add(actuated(name, 2).build()));
        plants.gain("b", "c", Matrix.row(0, 0.1))
                .gain("b", "a", Matrix.row(0, 0))
                .gain("b", "b", Matrix.row(-3, 4));
        String file = "BController.java";
        Compiled code = new Compiled(Map.of(file, plants.generate().texts().get(file)), scratch);
        assertThat(code.run("BController", new double[] {1, 2}, new double[] {Double.NaN, 10}))
                .containsExactly(6);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> code.run("BController", new double[2], new double[3]))
                .withMessage("xC has 3 entries, not 2");
    }

    @Test
    void noNameCanBreakTheCode() throws Throwable {
        Plants plants = Plants.chain(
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
        Subsystem named = plants.add(actuated("named", signals.size())
                .signals(new Signals(signals, List.of(), List.of(), List.of("*/\n"), List.of()))
                .build());
        plants.reads(named, named).gain("named", "a", Matrix.row(1, 2));
        assertComputesItsGains(plants, "ClassControllers");
        assertThat(plants.generate().texts().keySet())
                .contains("GrosseController.java", "ThetaController.java", "S1_1Controller.java", "S11Controller.java")
                .extracting(name -> name.toLowerCase(Locale.ROOT))
                .hasSize(15)
                .doesNotHaveDuplicates();
    }

    @Test
    void stacksOtherOwnersStatesButNotTheirControls() throws Throwable {
        Plants plants = Plants.chain("Middle", "ours");
        Matrix one = Matrix.of(1);
        Handoff before = new Handoff(
                "before", "", Design.DEFAULT, Signals.UNNAMED, Matrix.of(7), one, one, one, OptionalDouble.empty());
        Gain back = new Gain("ours", "after", Matrix.of(3));
        Reply after = new Reply("after", "", Signals.UNNAMED, Matrix.of(9), List.of(), back, one, Matrix.row(0, 0));
        plants.builder().upstream(before).downstream(after);
        plants.gain("ours", "before", Matrix.of(2))
                .gain("ours", "after", back.k())
                .gain("before", "ours", Matrix.row(5, 5));
        assertThat(plants.generate().texts()).containsOnlyKeys("OursController.java", "MiddleControllers.java");
        assertComputesItsGains(plants, "MiddleControllers");
    }

    @Test
    void compilesWithoutActuatorsAndWithoutGains() throws Throwable {
        Plants plants = new Plants("Bare");
        plants.add("passive", 2, 0);
        assertComputesItsGains(plants, "BareControllers");
        plants.add("idle", 1, 2);
        assertComputesItsGains(plants, "BareControllers");
    }

    @Test
    void compilesForALongChain() throws Throwable {
        String[] names = IntStream.range(0, 1100).mapToObj(i -> "s[" + i + "]").toArray(String[]::new);
        assertComputesItsGains(Plants.chain("Long", names), "LongControllers");
    }

    @Test
    void compilesForMoreNumbersThanAClassFileHolds() throws Throwable {
        Plants plants = new Plants("Wide");
        Subsystem wide = plants.add("wide", 100, 100);
        plants.reads(wide, wide);
        List.of("a", "b", "c").forEach(name -> plants.reads(wide, plants.add(name, 100, 0)));
        assertComputesItsGains(plants, "WideControllers");
    }

    @Test
    void compilesForMoreNeighboursThanAMethodHasParameters() throws Throwable {
        Plants plants = new Plants("Star");
        Subsystem hub = plants.add("hub", 1, 2);
        IntStream.range(0, 300).forEach(i -> plants.reads(hub, plants.add("leaf" + i, 1, 0)));
        Compiled code = assertComputesItsGains(plants, "StarControllers");
        double[] x = plants.random(301, 1).toRowMajor();
        double[][] leaves =
                Arrays.stream(x).skip(1).mapToObj(state -> new double[] {state}).toArray(double[][]::new);
        assertThat(code.run("HubController", new double[] {x[0]}, leaves))
                .containsExactly(code.run("StarControllers", x));
    }

    @Test
    void aStepAllocatesNothing() throws Throwable {
        Plants plants = Plants.chain("Quiet", "a", "b");
        Subsystem tabled = plants.add("tabled", 30, 10);
        MethodHandle control =
                new Compiled(plants.reads(tabled, tabled).generate().texts(), scratch).control("QuietControllers");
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
    void isTheSameInTurkish() {
        Map<String, String> usual =
                Plants.chain("IDLE", "I", "inlet").generate().texts();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Plants.chain("IDLE", "I", "inlet").generate().texts()).isEqualTo(usual);
            assertThat(JavaNames.defaultPackage("IDLE")).isEqualTo("idle");
        } finally {
            Locale.setDefault(before);
        }
    }

    private Compiled assertComputesItsGains(Plants plants, String className) throws Throwable {
        Network network = plants.builder().build();
        int[] offsets = new int[network.nodes().size() + 1];
        for (int i = 0; i < network.nodes().size(); i++) {
            offsets[i + 1] = offsets[i] + network.nodes().get(i).states();
        }
        double[] x = plants.random(offsets[offsets.length - 1], 1).toRowMajor();
        double[][] due = network.nodes().stream()
                .map(node -> node instanceof Subsystem ours ? ours.u0().toRowMajor() : new double[0])
                .toArray(double[][]::new);
        for (Gain gain : plants.gains()) {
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
        Compiled code = new Compiled(plants.generate().texts(), scratch);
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
