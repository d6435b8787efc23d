package org.cascadelang.core.internal.analysis.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Balance;
import org.cascadelang.core.internal.linalg.Ordering;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.LoopLayout;

/**
 * A loop with its inputs as one system {@code dz/dt = M z}, which jumps at samples and switches. Beside the states, z
 * holds the controls of a sampled loop and an oscillator for each source, all balanced and in elimination order.
 */
public final class AugmentedSystem {
    private final ClosedLoop loop;
    private final List<InputSource> sources;
    private final int firstOscillator;
    private final Sparse matrix;
    private final Sparse sampling;
    private final Sparse toZ;
    private final Sparse plantStates;
    private final Sparse controllerStates;
    private final Sparse controls;
    private final Sparse disturbances;
    private final Sparse setPoints;
    private final Sparse outputs;
    private final Overwrite oscillators;
    private final Overwrite heldControls;

    /** Replaces some entries of z. */
    private record Overwrite(Sparse kept, Sparse placed) {
        double[] apply(double[] z, double[] values) {
            double[] result = kept.times(z);
            double[] added = placed.times(values);
            Arrays.setAll(result, i -> result[i] + added[i]);
            return result;
        }
    }

    /** Closes the loop with gains that are in continuous time, or have no states. */
    public AugmentedSystem(Network network, List<Gain> gains, List<InputSource> sources, boolean sampled) {
        loop = ClosedLoop.of(network, gains);
        this.sources = List.copyOf(sources);
        LoopLayout layout = loop.layout();
        int n = loop.states();
        int held = sampled ? loop.controls() : 0;
        firstOscillator = n + held;
        int size = firstOscillator + 2 * sources.size();
        Sparse x = rowsOfIdentity(0, n, size);
        Sparse w = inputMap(0, loop.ports(), size);
        Sparse r = inputMap(loop.ports(), layout.setPoints().length, size);
        Sparse k = layout.stacked(gains);
        Sparse law = loop.k()
                .times(x)
                .plus(k.times(Sparse.picking(layout.setPoints(), k.columns()).transpose())
                        .times(r));
        Sparse u = sampled ? rowsOfIdentity(n, held, size) : law;
        Sparse flow = loop.a().times(x).plus(loop.bu().times(u)).plus(loop.bw().times(w));
        Sparse plain = rotations(size).add(0, 0, flow).build();

        double[] scales = Balance.scales(plain);
        int[] order = Ordering.of(plain, owners(held));
        Sparse fromZ = Sparse.diagonal(scales).times(Sparse.picking(order, size).transpose());
        toZ = fromZ.transpose().map((row, column, scale) -> 1 / scale);

        matrix = toZ.times(plain).times(fromZ);
        plantStates = Sparse.picking(layout.plantStates(), size).times(fromZ);
        controllerStates = Sparse.picking(layout.controllerStates(), size).times(fromZ);
        controls = Sparse.picking(layout.controls(), loop.controls()).times(u).times(fromZ);
        disturbances = w.times(fromZ);
        setPoints = r.times(fromZ);
        outputs = loop.c().times(x).plus(loop.d().times(w)).times(fromZ);
        Sparse jump = sampled ? u.transpose().times(law.minus(u)) : Sparse.zeros(size, size);
        sampling = toZ.times(Sparse.identity(size).plus(jump)).times(fromZ);
        oscillators = overwrite(rowsOfIdentity(firstOscillator, size - firstOscillator, size), fromZ);
        heldControls = overwrite(rowsOfIdentity(n, held, size), fromZ);
    }

    private Overwrite overwrite(Sparse entries, Sparse fromZ) {
        Sparse placed = toZ.times(entries.transpose());
        return new Overwrite(
                Sparse.identity(toZ.rows()).minus(placed.times(entries).times(fromZ)), placed);
    }

    private static Sparse rowsOfIdentity(int start, int count, int size) {
        return Sparse.picking(IntStream.range(start, start + count).toArray(), size);
    }

    private Sparse inputMap(int first, int count, int size) {
        Sparse.Builder map = new Sparse.Builder(count, size);
        for (int i = 0; i < sources.size(); i++) {
            int row = sources.get(i).input() - first;
            if (row >= 0 && row < count) {
                map.add(row, firstOscillator + 2 * i, 1);
            }
        }
        return map.build();
    }

    private Sparse.Builder rotations(int size) {
        Sparse.Builder rotations = new Sparse.Builder(size, size);
        for (int i = 0; i < sources.size(); i++) {
            int sine = firstOscillator + 2 * i;
            double frequency = sources.get(i).frequency();
            rotations.add(sine, sine + 1, frequency).add(sine + 1, sine, -frequency);
        }
        return rotations;
    }

    private int[] owners(int held) {
        IntStream plant = IntStream.concat(
                Arrays.stream(loop.layout().stateOwners()),
                Arrays.stream(loop.layout().inputOwners()).limit(held));
        return IntStream.concat(
                        plant, sources.stream().flatMapToInt(source -> IntStream.of(source.owner(), source.owner())))
                .toArray();
    }

    /** Returns M. */
    Sparse matrix() {
        return matrix;
    }

    /** Returns the matrix that takes a sample: it sets the held controls to {@code K x}. */
    Sparse sampling() {
        return sampling;
    }

    /** Returns the finite times at which a source is switched, ascending. */
    double[] switches() {
        return sources.stream()
                .flatMapToDouble(source -> Arrays.stream(source.switches()))
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns z for these states of the plant, with all else at rest. */
    double[] start(double[] x) {
        double[] plain = new double[toZ.columns()];
        DigitalControllers.scatter(x, loop.layout().plantStates(), plain);
        return toZ.times(plain);
    }

    /** Returns z with the inputs that hold from this time on. */
    double[] switched(double[] z, double time) {
        double[] phases = new double[2 * sources.size()];
        for (int i = 0; i < sources.size(); i++) {
            InputSource source = sources.get(i);
            double amplitude = source.levelAt(time);
            double angle = source.frequency() * time;
            phases[2 * i] = source.frequency() > 0 ? amplitude * StrictMath.sin(angle) : amplitude;
            phases[2 * i + 1] = source.frequency() > 0 ? amplitude * StrictMath.cos(angle) : 0;
        }
        return oscillators.apply(z, phases);
    }

    /** Lets controllers outside this system take their sample of z. */
    void showTo(DigitalControllers controllers, double[] z) {
        controllers.sample(plantStates.times(z), setPoints.times(z));
    }

    /** Returns z with these controls held. */
    double[] actuated(double[] z, double[] u) {
        return heldControls.apply(z, u);
    }

    /** Returns the signals in z. */
    StackedRow row(double time, double[] z) {
        return new StackedRow(
                time,
                plantStates.times(z),
                controls.times(z),
                outputs.times(z),
                disturbances.times(z),
                controllerStates.times(z),
                setPoints.times(z));
    }
}
