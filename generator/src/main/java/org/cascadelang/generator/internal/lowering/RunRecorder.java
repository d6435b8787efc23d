package org.cascadelang.generator.internal.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.generator.internal.law.MessagePart;
import org.cascadelang.generator.internal.law.NetworkLaw;
import org.cascadelang.generator.internal.law.NodeLayout;
import org.cascadelang.generator.internal.law.SubsystemLaw;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.Interpreter;
import org.cascadelang.generator.internal.program.NumberTable;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.RecordedRun;
import org.cascadelang.generator.internal.program.Routine;

/**
 * Records the calls of a self-test. The inputs leave the operating point further with each, so that the first calls
 * show the gains and the last ones the limits.
 */
public final class RunRecorder {
    private static final int MOST_CALLS = 16;
    private static final int FEWEST_CALLS = 4;
    private static final int MOST_NUMBERS = 20_000;
    private static final double FIRST_SIZE = 1e-3;
    private static final double LAST_SIZE = 10;

    /** In units of the last place of the largest control so far. It admits fused multiply-adds. */
    private static final double TOLERANCE = 1024;

    private final ControllerUnit unit;
    private final Precision precision;
    private final Interpreter controller;
    private final List<List<Double>> atRest;

    // Random's sequence is specified, so the test is the same on every JDK.
    private final Random random = new Random(1);

    private RunRecorder(
            ControllerUnit unit, List<ControllerUnit> callees, Precision precision, List<List<Double>> atRest) {
        this.unit = unit;
        this.precision = precision;
        this.controller = new Interpreter(unit, callees, precision);
        this.atRest = atRest;
    }

    /** Returns a run of each controller that has controls, the network's last. The network must have some. */
    public static List<RecordedRun> record(NetworkLaw law, ControlProgram program) {
        List<RunRecorder> recorders = new ArrayList<>();
        for (int i = 0; i < law.laws().size(); i++) {
            SubsystemLaw each = law.laws().get(i);
            List<List<Double>> atRest = new ArrayList<>(inputsAtRest(List.of(each.own())));
            each.neighbours().forEach(block -> atRest.add(block.from().messageAtRest()));
            atRest.add(controlsAtRest(List.of(each)));
            if (each.controls() > 0) {
                recorders.add(new RunRecorder(program.subsystems().get(i), List.of(), program.precision(), atRest));
            }
        }
        List<List<Double>> atRest = new ArrayList<>(inputsAtRest(law.nodes()));
        atRest.add(controlsAtRest(law.laws()));
        recorders.add(new RunRecorder(program.network(), program.subsystems(), program.precision(), atRest));
        return recorders.stream().map(RunRecorder::run).toList();
    }

    private static List<List<Double>> inputsAtRest(List<NodeLayout> nodes) {
        return Stream.of(MessagePart.MEASURED, MessagePart.SET_POINT)
                .map(kind -> nodes.stream()
                        .flatMap(node -> node.group(kind).operatingPoint().stream())
                        .toList())
                .toList();
    }

    private static List<Double> controlsAtRest(List<SubsystemLaw> laws) {
        return laws.stream()
                .flatMap(law -> Arrays.stream(law.u0().toRowMajor()).boxed())
                .toList();
    }

    private RecordedRun run() {
        List<Integer> lengths = atRest.stream().map(List::size).toList();
        int width = lengths.stream().mapToInt(Integer::intValue).sum();
        int count = Math.max(FEWEST_CALLS, Math.min(MOST_CALLS, MOST_NUMBERS / width));
        int takeOverAt = count / 4;
        double[] largest = new double[lengths.get(lengths.size() - 1)];
        List<NumberTable.Section> calls = new ArrayList<>();
        List<NumberTable.Section> tolerances = new ArrayList<>();
        for (int call = 0; call < count; call++) {
            double size = FIRST_SIZE * StrictMath.pow(LAST_SIZE / FIRST_SIZE, call / (count - 1.0));
            List<double[]> arrays =
                    atRest.stream().map(values -> near(values, size)).toList();
            Routine routine = unit.routine(call == takeOverAt ? ControlProgram.TAKE_OVER : ControlProgram.STEP)
                    .orElseThrow();
            if (!controller.run(routine, arrays)) {
                throw new IllegalArgumentException(
                        unit.identifier() + " overflows near its operating point, so there is no self-test.");
            }
            double[] u = arrays.get(arrays.size() - 1);
            Arrays.setAll(largest, i -> Math.max(largest[i], Math.abs(u[i])));
            calls.add(new NumberTable.Section(
                    "",
                    arrays.stream()
                            .flatMap(array -> Arrays.stream(array).boxed())
                            .toList()));
            tolerances.add(new NumberTable.Section(
                    "",
                    Arrays.stream(largest)
                            .mapToObj(value -> TOLERANCE * precision.epsilon() * value)
                            .toList()));
        }
        return new RecordedRun(
                unit,
                lengths,
                new NumberTable("CALLS", "The arguments of each call, with the controls last.", false, calls),
                takeOverAt,
                new NumberTable("TOLERANCE", "How far rounding may move each of those controls.", false, tolerances));
    }

    private double[] near(List<Double> values, double size) {
        return IntStream.range(0, values.size())
                .mapToDouble(values::get)
                .map(value -> value + size * (value == 0 ? 1 : value) * (2 * random.nextDouble() - 1))
                .map(precision::constant)
                .toArray();
    }
}
