package org.cascadelang.core.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StateBasis;

/**
 * A whole network as one sparse system, with the subsystems stacked in order and the couplings inside A.
 *
 * <pre>dx/dt = A x + Bu u + Bw w      u = + K x      y = C x + D w</pre>
 *
 * <p>A controller's states count as states of its subsystem, and their rates as further controls: see {@link LoopLayout}.
 */
public record ClosedLoop(
        Network network, LoopLayout layout, Sparse a, Sparse bu, Sparse k, Sparse bw, Sparse c, Sparse d) {
    /** Up to this many states the analyses are exact; beyond, they are bounds. */
    public static final int EXACT_STATES = 200;

    /** Returns whether all dynamics are known, which those of another owner are not. */
    public static boolean isWhole(Network network) {
        return network.upstream().isEmpty() && network.downstream().isEmpty();
    }

    /**
     * Stacks a network.
     *
     * @throws IllegalArgumentException unless it {@link #isWhole}
     */
    public static ClosedLoop of(Network network, List<Gain> gains) {
        if (!isWhole(network)) {
            throw new IllegalArgumentException("another owner's dynamics are unknown, so the loop cannot be closed");
        }
        LoopLayout layout = new LoopLayout(network, gains);
        int[] x = layout.stateOffsets();
        int[] v = offsets(network, Subsystem::inputs);
        int[] u = layout.inputOffsets();
        int[] w = offsets(network, Subsystem::ports);
        int end = network.subsystems().size();
        Sparse.Builder h = new Sparse.Builder(v[end], x[end]);
        for (Coupling coupling : network.couplings()) {
            h.add(v[network.indexOf(coupling.to())], x[network.indexOf(coupling.from())], coupling.h());
        }
        Sparse rates = Sparse.picking(layout.controllerStates(), x[end])
                .transpose()
                .times(Sparse.picking(layout.controllerRates(), u[end]));
        Sparse coupled = blocks(network, Subsystem::bv, x, v).times(h.build());
        return new ClosedLoop(
                network,
                layout,
                blocks(network, Subsystem::a, x, x).plus(coupled),
                blocks(network, Subsystem::bu, x, u).plus(rates),
                layout.stacked(gains).times(layout.sensing()),
                blocks(network, Subsystem::bw, x, w),
                blocks(network, Subsystem::c, w, x),
                blocks(network, Subsystem::d, w, w));
    }

    /** Returns where each subsystem's signals of one kind start, and their total at the end. */
    public static int[] offsets(Network network, ToIntFunction<Subsystem> width) {
        int[] offsets = new int[network.subsystems().size() + 1];
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = offsets[i - 1] + width.applyAsInt(network.subsystems().get(i - 1));
        }
        return offsets;
    }

    private static Sparse blocks(Network network, Function<Subsystem, Matrix> slot, int[] rows, int[] columns) {
        int end = network.subsystems().size();
        Sparse.Builder builder = new Sparse.Builder(rows[end], columns[end]);
        for (int i = 0; i < end; i++) {
            builder.add(rows[i], columns[i], slot.apply(network.subsystems().get(i)));
        }
        return builder.build();
    }

    public int states() {
        return a.rows();
    }

    public int controls() {
        return k.rows();
    }

    public int ports() {
        return c.rows();
    }

    /** Returns the closed loop's {@code F = A + Bu K}. */
    public Sparse f() {
        return a.plus(bu.times(k));
    }

    /** Returns the subsystem of each signal of one kind of the plant, such as {@code Subsystem::ports}. */
    public IntStream owners(ToIntFunction<Subsystem> width) {
        List<Subsystem> subsystems = network.subsystems();
        return IntStream.range(0, subsystems.size())
                .flatMap(i -> IntStream.generate(() -> i).limit(width.applyAsInt(subsystems.get(i))));
    }

    /** Returns the whole Q, from the block of each subsystem in order and those between subsystems. */
    public Sparse storage(List<Matrix> blocks, List<CrossStorage> between) {
        int[] x = layout.stateOffsets();
        Sparse.Builder q = new Sparse.Builder(states(), states()).add(0, 0, Sparse.blockDiagonal(blocks));
        for (CrossStorage cross : between) {
            q.addMirrored(x[network.indexOf(cross.to())], x[network.indexOf(cross.from())], Sparse.of(cross.q()));
        }
        return q.build();
    }

    /** Returns the order of magnitude of the gain from w to y, which may be 0 or not finite. */
    public double typicalGain() {
        return c.maxAbs() * bw.maxAbs() / f().maxAbs() + d.maxAbs();
    }

    /** Returns the same loop in units of state that balance F. */
    public ClosedLoop balanced() {
        return in(StateBasis.balancing(f()));
    }

    /**
     * Returns the same loop in the states whose storage is {@code x'x / 2}. Empty if rounding defeats that.
     *
     * @param storage the block Q of each subsystem, in order
     */
    public Optional<ClosedLoop> whitened(List<Matrix> storage) {
        return StateBasis.whitening(Sparse.blockDiagonal(storage), layout.stateOwners())
                .map(this::in);
    }

    /** Returns, for a whitened loop, a lower bound on {@code W = -(F + F')} that allows for the rounding in F. */
    public Sparse dissipation() {
        Sparse sizes = a.abs().plus(bu.abs().times(k.abs())).plusTranspose();
        return f().plusTranspose()
                .plus(Sparse.diagonal(sizes.columnSums()).times(1e-13))
                .times(-1);
    }

    /** Returns the same loop in other states. */
    public ClosedLoop in(StateBasis basis) {
        Sparse toNew = basis.toNew();
        Sparse toOld = basis.toOld();
        return new ClosedLoop(
                network,
                layout,
                toNew.times(a).times(toOld),
                toNew.times(bu),
                k.times(toOld),
                toNew.times(bw),
                c.times(toOld),
                d);
    }
}
