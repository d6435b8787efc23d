package org.cascadelang.core.internal.analysis.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Disturbance;
import org.cascadelang.core.analysis.SimulationRow;
import org.cascadelang.core.internal.linalg.Balance;
import org.cascadelang.core.internal.linalg.Ordering;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.ClosedLoop;

/**
 * A loop with its inputs as one system {@code dz/dt = M z}, which jumps at samples and switches. Beside the states, z
 * holds the controls of a sampled loop and an oscillator for each disturbance, all balanced and in elimination order.
 */
public final class AugmentedSystem {
    private final ClosedLoop loop;
    private final List<Disturbance> disturbances;
    private final int firstOscillator;
    private final Sparse matrix;
    private final Sparse sampling;
    private final Sparse toZ;
    private final Sparse states;
    private final Sparse controls;
    private final Sparse inputs;
    private final Sparse oscillators;
    private final Sparse withoutOscillators;

    public AugmentedSystem(ClosedLoop loop, List<Disturbance> disturbances, boolean sampled) {
        this.loop = loop;
        this.disturbances = List.copyOf(disturbances);
        int n = loop.states();
        int held = sampled ? loop.controls() : 0;
        firstOscillator = n + held;
        int size = firstOscillator + 2 * disturbances.size();
        Sparse x = rowsOfIdentity(0, n, size);
        Sparse u = sampled ? rowsOfIdentity(n, held, size) : loop.k().times(x);
        Sparse w = disturbanceMap(size);
        Sparse flow = loop.a().times(x).plus(loop.bu().times(u)).plus(loop.bw().times(w));
        Sparse plain = rotations(size).add(0, 0, flow).build();

        double[] scales = Balance.scales(plain);
        int[] order = Ordering.of(plain, owners(held));
        Sparse fromZ = Sparse.diagonal(scales).times(Sparse.picking(order, size).transpose());
        toZ = fromZ.transpose().map((row, column, scale) -> 1 / scale);

        matrix = toZ.times(plain).times(fromZ);
        states = x.times(fromZ);
        controls = u.times(fromZ);
        inputs = w.times(fromZ);
        Sparse jump = sampled ? u.transpose().times(loop.k().times(x).minus(u)) : Sparse.zeros(size, size);
        sampling = toZ.times(Sparse.identity(size).plus(jump)).times(fromZ);
        Sparse tail = rowsOfIdentity(firstOscillator, size - firstOscillator, size);
        oscillators = toZ.times(tail.transpose());
        withoutOscillators = Sparse.identity(size).minus(oscillators.times(tail).times(fromZ));
    }

    private static Sparse rowsOfIdentity(int start, int count, int size) {
        return Sparse.picking(IntStream.range(start, start + count).toArray(), size);
    }

    private Sparse disturbanceMap(int size) {
        int[] ports = ClosedLoop.offsets(loop.network(), Subsystem::ports);
        Sparse.Builder map = new Sparse.Builder(loop.ports(), size);
        for (int i = 0; i < disturbances.size(); i++) {
            Disturbance disturbance = disturbances.get(i);
            map.add(ports[owner(disturbance)] + disturbance.port(), firstOscillator + 2 * i, 1);
        }
        return map.build();
    }

    private Sparse.Builder rotations(int size) {
        Sparse.Builder rotations = new Sparse.Builder(size, size);
        for (int i = 0; i < disturbances.size(); i++) {
            int sine = firstOscillator + 2 * i;
            double frequency = disturbances.get(i).frequency();
            rotations.add(sine, sine + 1, frequency).add(sine + 1, sine, -frequency);
        }
        return rotations;
    }

    private int[] owners(int held) {
        IntStream sources = disturbances.stream().flatMapToInt(source -> IntStream.of(owner(source), owner(source)));
        IntStream plant = IntStream.concat(
                loop.owners(Subsystem::states), loop.owners(Subsystem::controls).limit(held));
        return IntStream.concat(plant, sources).toArray();
    }

    private int owner(Disturbance disturbance) {
        return loop.network().indexOf(disturbance.subsystem());
    }

    /** Returns M. */
    Sparse matrix() {
        return matrix;
    }

    /** Returns the matrix that takes a sample: it sets the held controls to {@code K x}. */
    Sparse sampling() {
        return sampling;
    }

    /** Returns the finite times at which a disturbance is switched, ascending. */
    double[] switches() {
        return disturbances.stream()
                .flatMapToDouble(disturbance -> DoubleStream.of(disturbance.start(), disturbance.end()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** Returns z for these states, with no control and no disturbance. */
    double[] start(double[] x) {
        return toZ.times(Arrays.copyOf(x, toZ.columns()));
    }

    /** Returns z with the disturbances that hold from this time on. */
    double[] switched(double[] z, double time) {
        double[] phases = new double[2 * disturbances.size()];
        for (int i = 0; i < disturbances.size(); i++) {
            Disturbance source = disturbances.get(i);
            double amplitude = source.start() <= time && time < source.end() ? source.amplitude() : 0;
            double angle = source.frequency() * time;
            phases[2 * i] = source.frequency() > 0 ? amplitude * StrictMath.sin(angle) : amplitude;
            phases[2 * i + 1] = source.frequency() > 0 ? amplitude * StrictMath.cos(angle) : 0;
        }
        return sum(withoutOscillators.times(z), oscillators.times(phases));
    }

    /** Hands the signals in z to the consumer, unless one has overflowed. */
    boolean emit(double time, double[] z, Consumer<SimulationRow> consumer) {
        double[] x = states.times(z);
        double[] u = controls.times(z);
        double[] w = inputs.times(z);
        double[] y = sum(loop.c().times(x), loop.d().times(w));
        boolean finite = Stream.of(x, u, y).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
        if (finite) {
            consumer.accept(new StackedRow(time, x, u, y, w, new double[0], new double[0]));
        }
        return finite;
    }

    private static double[] sum(double[] first, double[] second) {
        Arrays.setAll(first, i -> first[i] + second[i]);
        return first;
    }
}
