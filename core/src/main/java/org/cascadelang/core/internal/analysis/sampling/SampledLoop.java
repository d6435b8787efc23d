package org.cascadelang.core.internal.analysis.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Exponential;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StateBasis;
import org.cascadelang.core.internal.linalg.Stein;
import org.cascadelang.core.internal.linalg.StrongComponents;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.LoopLayout;
import org.cascadelang.core.internal.problem.LoopTiming;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A loop whose controllers run once a period, with the design's delays. Its figures are computed in doubles; proofs are
 * the checker's.
 *
 * <p>In {@code dz/dt = A z + B v}, the state holds {@code [x; c]} and v holds {@code [u; dc/dt]}, as in {@link ClosedLoop}.
 * The rate of c is {@code (c(k+1) - c(k)) / period}, which is held like a control but not delayed.
 */
public final class SampledLoop {
    /** The most states, values on their way included, for which eigenvalues are computed. */
    public static final int DENSE_STATES = 600;

    private final LoopTiming timing;
    private final Sparse a;
    private final Sparse b;
    private final Sparse own;
    private final Sparse linked;
    private final Sparse bw;
    private final boolean[] isControl;

    /**
     * One period, for a state that holds z and then the values on their way.
     *
     * <pre>state(k+1) - state(k) = increment state + fromCommand d + fromDisturbance w      v = command state + d</pre>
     */
    public record Discretisation(Sparse increment, Sparse fromCommand, Sparse fromDisturbance, Sparse command) {}

    private SampledLoop(
            LoopTiming timing, Sparse a, Sparse b, Sparse own, Sparse linked, Sparse bw, boolean[] isControl) {
        this.timing = timing;
        this.a = a;
        this.b = b;
        this.own = own;
        this.linked = linked;
        this.bw = bw;
        this.isControl = isControl;
    }

    /** Takes a network that {@link ClosedLoop#isWhole} and whose design has a period. */
    public static SampledLoop of(Network network, List<Gain> sampledGains) {
        LoopTiming timing = LoopTiming.of(network.design());
        ClosedLoop loop = ClosedLoop.of(network, sampledGains);
        LoopLayout layout = loop.layout();
        boolean[] isControl = new boolean[loop.controls()];
        Arrays.stream(layout.controls()).forEach(row -> isControl[row] = true);
        Sparse kept = Sparse.picking(layout.controllerRates(), loop.controls())
                .transpose()
                .times(Sparse.picking(layout.controllerStates(), loop.states()));
        Sparse k = loop.k().minus(kept).map((row, column, value) -> isControl[row] ? value : value / timing.period());
        int[] readers = layout.inputOwners();
        int[] owners = layout.stateOwners();
        Sparse linked = k.map((row, column, value) -> readers[row] == owners[column] ? 0 : value);
        return new SampledLoop(timing, loop.a(), loop.bu(), k.minus(linked), linked, loop.bw(), isControl);
    }

    public LoopTiming timing() {
        return timing;
    }

    public SampledLoop withDelay(double delay) {
        return new SampledLoop(timing.withDelay(delay), a, b, own, linked, bw, isControl);
    }

    /** Returns the oldest age of the neighbours' values that makes a difference. */
    public int oldestLink() {
        return linked.isZero() ? 0 : timing.oldestLink();
    }

    /** Returns the number of states of the {@link Discretisation} with the oldest links. */
    public long size() {
        return a.rows()
                + (long) usedRows(linked).length * timing.oldestLink()
                + (long) delayedRows().length * pendingControls();
    }

    /**
     * Returns the largest spectral radius over the ages of the neighbours' values; the loop is stable if it is below 1.
     * Empty if states that all drive each other number more than {@link #DENSE_STATES}.
     */
    public OptionalDouble spectralRadius() {
        List<SampledLoop> parts = parts();
        return parts.stream().anyMatch(part -> part.size() > DENSE_STATES)
                ? OptionalDouble.empty()
                : parts.stream()
                        .flatMapToDouble(part -> IntStream.rangeClosed(0, part.oldestLink())
                                .mapToDouble(age ->
                                        Stein.radius(part.discretised(age).increment())))
                        .max();
    }

    /** Returns the loops that one-way couplings split this one into. Together they have its eigenvalues, but for zeros. */
    public List<SampledLoop> parts() {
        Sparse actuators = b.transpose();
        return StrongComponents.of(a.abs().plus(b.abs().times(own.abs().plus(linked.abs())))).stream()
                .map(states -> {
                    Set<Integer> driving = new TreeSet<>();
                    Arrays.stream(states)
                            .forEach(state -> actuators.forEachIn(state, (input, column, value) -> driving.add(input)));
                    int[] inputs = driving.stream().mapToInt(Integer::intValue).toArray();
                    boolean[] controls = new boolean[inputs.length];
                    IntStream.range(0, inputs.length).forEach(j -> controls[j] = isControl[inputs[j]]);
                    return new SampledLoop(
                            timing,
                            a.select(states),
                            b.select(states, inputs),
                            own.select(inputs, states),
                            linked.select(inputs, states),
                            Sparse.zeros(states.length, 0),
                            controls);
                })
                .toList();
    }

    /** Returns the loop in which the values of neighbours are this many periods old, by dense exponentials. */
    public Discretisation discretised(int age) {
        return partOfPeriod(age, timing.period());
    }

    /** Returns the same for the first part of a period. Only the rows of z have a meaning then. */
    public Discretisation partOfPeriod(int age, double elapsed) {
        int n = a.rows();
        int[] links = age == 0 ? new int[0] : usedRows(linked);
        int[] delayed = delayedRows();
        int pending = pendingControls();
        int size = n + links.length * age + delayed.length * pending;
        Sparse.Builder open = new Sparse.Builder(size, size);
        Sparse.Builder command = new Sparse.Builder(b.columns(), size).add(0, 0, age == 0 ? own.plus(linked) : own);
        Sparse.Builder sent = new Sparse.Builder(size, b.columns());
        int at = n;
        Sparse byRow = linked.transpose();
        for (int row : links) {
            int first = at;
            byRow.forEachIn(row, (state, column, value) -> open.add(first, state, value));
            at = addDelayLine(open, first, age);
            command.add(row, at - 1, 1);
        }
        Sparse inputs = new Sparse.Builder(n, b.columns() + bw.columns())
                .add(0, 0, b)
                .add(0, b.columns(), bw)
                .build();
        DMatrixRMaj whole = held(inputs, elapsed);
        DMatrixRMaj late = timing.fraction() == 0 ? whole : held(b, Math.max(0, elapsed - timing.fraction()));
        open.add(0, 0, Dense.part(whole, 0, 0, n, n));
        for (int row = 0; row < b.columns(); row++) {
            DMatrixRMaj all = Dense.part(whole, 0, n + row, n, 1);
            if (Arrays.binarySearch(delayed, row) < 0) {
                sent.add(0, row, all);
                continue;
            }
            // The newer value acts for the end of the period, and the one before it until then.
            DMatrixRMaj newer = Dense.part(late, 0, n + row, n, 1);
            sent.add(at, row, 1);
            if (timing.wholePeriods() == 0) {
                sent.add(0, row, newer);
            } else {
                open.add(0, at + timing.wholePeriods() - 1, newer);
            }
            at = addDelayLine(open, at, pending);
            open.add(0, at - 1, Dense.minus(all, newer));
        }
        Sparse fromDisturbance = new Sparse.Builder(size, bw.columns())
                .add(0, 0, Dense.part(whole, 0, n + b.columns(), n, bw.columns()))
                .build();
        return new Discretisation(
                open.build().plus(sent.build().times(command.build())), sent.build(), fromDisturbance, command.build());
    }

    /** Returns {@code [exp(A t) - I, Gamma(t) inputs]}. */
    private DMatrixRMaj held(Sparse inputs, double time) {
        StateBasis units = StateBasis.balancing(a);
        DMatrixRMaj step = Exponential.minusIdentity(
                units.toNew().times(a).times(units.toOld()), units.toNew().times(inputs), time);
        double[] scales = units.toOld().diagonal();
        double[] columns = Arrays.copyOf(scales, step.numCols);
        Arrays.fill(columns, scales.length, columns.length, 1);
        CommonOps_DDRM.multRows(scales, step);
        CommonOps_DDRM.divideCols(step, columns);
        return step;
    }

    private static int addDelayLine(Sparse.Builder increment, int first, int length) {
        increment
                .addIdentity(first + 1, first, length - 1)
                .add(first, first, Sparse.identity(length).times(-1));
        return first + length;
    }

    private int pendingControls() {
        return timing.wholePeriods() + (timing.fraction() > 0 ? 1 : 0);
    }

    private int[] delayedRows() {
        return Arrays.stream(usedRows(own.plus(linked)))
                .filter(row -> isControl[row] && pendingControls() > 0)
                .toArray();
    }

    private static int[] usedRows(Sparse gains) {
        double[] sizes = gains.transpose().columnSums();
        return IntStream.range(0, sizes.length).filter(row -> sizes[row] > 0).toArray();
    }
}
