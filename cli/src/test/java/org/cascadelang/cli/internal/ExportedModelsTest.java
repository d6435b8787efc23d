package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.Resources;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Disturbance;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.analysis.SetPointChange;
import org.cascadelang.core.analysis.Simulation;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs exported models in their tools, and compares the poles and step responses with Cascade's own. */
class ExportedModelsTest {
    /** As many as the probes take. */
    private static final int INTERVALS = 100;

    private static final double UNTIL = 4;
    private static final double TOLERANCE = 1e-8;

    private CommandSession session;

    @BeforeEach
    void start(@TempDir Path folder) {
        session = new CommandSession(folder);
    }

    static Stream<String> plants() {
        return Stream.of("matrices", "unaided", "held", "late", "portless", "scalar");
    }

    @ParameterizedTest
    @MethodSource("plants")
    @EnabledIfEnvironmentVariable(named = "PYTHON_CONTROL", matches = ".+")
    void agreesWithPythonControl(String plant) throws Exception {
        export(plant, "--to python --out model.py");
        compare(probe("probe.py", System.getenv("PYTHON_CONTROL")));
    }

    @ParameterizedTest
    @MethodSource("plants")
    @EnabledIfEnvironmentVariable(named = "OCTAVE", matches = ".+")
    void agreesWithOctave(String plant) throws Exception {
        export(plant, "--to matlab --out model.m");
        compare(probe("probe.m", System.getenv("OCTAVE")));
    }

    private void export(String plant, String options) throws IOException {
        session.write("plant.cascade", resource(plant + ".cascade"));
        session.run("export plant.cascade " + options).expect(0);
    }

    private Map<String, double[]> probe(String script, String interpreter) throws Exception {
        session.write(script, resource(script));
        Process process = new ProcessBuilder(interpreter, script, String.valueOf(UNTIL))
                .directory(session.folder().toFile())
                .redirectOutput(session.folder().resolve("out").toFile())
                .redirectError(session.folder().resolve("err").toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        assertThat(process.exitValue()).as(session.read("err")).isZero();
        return session.read("out")
                .lines()
                .map(line -> line.split(" ", -1))
                .collect(Collectors.toMap(
                        words -> words[0],
                        words -> Stream.of(words)
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
    }

    private void compare(Map<String, double[]> found) {
        Network network = Evaluator.evaluate(
                        EvaluationRequest.of(session.folder().resolve("plant.cascade")), Monitor.NONE)
                .network()
                .orElseThrow();
        Result result = new Engine().solve(network);
        Analysis loop = Analysis.of(result);
        List<Pole> poles = loop.poles().orElseThrow();
        assertPoles(finding(found, "poles"), poles);
        if (!result.gains().isEmpty()) {
            assertPoles(finding(found, "fedBack"), poles);
        }
        if (poles.size() == network.states()) {
            assertPoles(finding(found, "lqrSign"), poles);
        }
        steps(network).forEach((source, step) -> {
            assertResponse(
                    found,
                    "step:" + source,
                    step.apply(loop.simulation().continuous().until(UNTIL)),
                    network,
                    true);
            network.design()
                    .period()
                    .ifPresent(period -> assertResponse(
                            found,
                            "sampled:" + source,
                            step.apply(loop.simulation().until(INTERVALS * period)),
                            network,
                            network.design().delay() == 0));
        });
        if (network.name().equals("Held")) {
            // Its disturbances enter where its controls do.
            assertThat(finding(found, "step:tank_1_jacket_offset:tank_2_y"))
                    .containsExactly(finding(found, "step:tank_1_feed:tank_2_y"), within(TOLERANCE));
        }
    }

    /** Returns a unit step on each disturbance and set point, by its exported name. */
    private static Map<String, UnaryOperator<Simulation>> steps(Network network) {
        Map<String, UnaryOperator<Simulation>> steps = new HashMap<>();
        for (Subsystem each : network.subsystems()) {
            IntStream.range(0, each.ports())
                    .forEach(i -> steps.put(
                            name(each, each.signals().disturbance(i)),
                            run -> run.disturb(Disturbance.step(each.name(), i, 1, 0))));
            IntStream.range(0, each.regulated().size())
                    .forEach(i -> steps.put(
                            name(each, each.regulated().name("r", i) + "_set"),
                            run -> run.change(new SetPointChange(each.name(), i, 1, 0))));
        }
        return steps;
    }

    /** @param withControls false with a delay, where the model gives the control as computed, and Cascade as applied */
    private static void assertResponse(
            Map<String, double[]> found, String key, Simulation simulation, Network network, boolean withControls) {
        List<double[]> rows = new ArrayList<>();
        simulation.rows(INTERVALS).run(Monitor.NONE, row -> rows.add(Doubles.concat(row.x(), row.y(), row.u())));
        int x = 0;
        int y = network.states();
        int u = y + network.subsystems().stream().mapToInt(Subsystem::ports).sum();
        Map<String, Integer> columns = new HashMap<>();
        for (Subsystem each : network.subsystems()) {
            for (int i = 0; i < each.states(); i++, x++) {
                String state = each.signals().state(i);
                if (each.measured()
                        .map(sensors -> sensors.names().contains(state))
                        .orElse(true)) {
                    columns.put(name(each, state), x);
                }
            }
            for (int i = 0; i < each.ports(); i++) {
                columns.put(name(each, each.signals().output(i)), y++);
            }
            for (int i = 0; withControls && i < each.controls(); i++) {
                columns.put(name(each, each.signals().control(i)), u++);
            }
        }
        assertThat(columns).isNotEmpty();
        columns.forEach((signal, column) -> assertThat(finding(found, key + ":" + signal))
                .as(key + ":" + signal)
                .containsExactly(rows.stream().mapToDouble(row -> row[column]).toArray(), within(TOLERANCE)));
    }

    /** @param parts the real and the imaginary part of each pole */
    private static void assertPoles(double[] parts, List<Pole> due) {
        List<Pole> left = new ArrayList<>(due);
        for (int i = 0; i < parts.length; i += 2) {
            Pole pole = new Pole(parts[i], parts[i + 1]);
            Pole nearest = Collections.min(left, Comparator.comparingDouble(other -> distance(pole, other)));
            assertThat(distance(pole, nearest)).as("%s among %s", pole, due).isLessThan(1e-6 * pole.modulus());
            left.remove(nearest);
        }
        assertThat(left).isEmpty();
    }

    private static double distance(Pole a, Pole b) {
        return Math.hypot(a.real() - b.real(), a.imaginary() - b.imaginary());
    }

    private static double[] finding(Map<String, double[]> found, String key) {
        return Objects.requireNonNull(found.get(key), key);
    }

    private static String name(Subsystem subsystem, String signal) {
        return subsystem.name().replace('[', '_').replace("]", "") + "_" + signal;
    }

    private static String resource(String name) throws IOException {
        return Resources.toString(
                Resources.getResource(ExportedModelsTest.class, "export/" + name), StandardCharsets.UTF_8);
    }
}
