package org.cascadelang.core.internal.problem;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Sparse;

/**
 * Where each signal lies in the stacked vectors of a loop. Subsystem after subsystem, the state holds {@code [x; c]},
 * the controllers write {@code [u; dc/dt]}, and they read {@code [m; c; r]}.
 */
public final class LoopLayout {
    private final Network network;
    private final List<Subsystem> subsystems;
    private final int[] controllerStates;
    private final int[] state;
    private final int[] written;
    private final int[] read;

    /** Takes the number of each controller's states from the height of its gains. */
    LoopLayout(Network network, List<Gain> gains) {
        this.network = network;
        subsystems = network.subsystems();
        controllerStates = new int[subsystems.size()];
        for (Gain gain : gains) {
            int to = network.indexOf(gain.to());
            controllerStates[to] = gain.k().rows() - subsystems.get(to).controls();
        }
        state = offsets(i -> subsystems.get(i).states() + controllerStates[i]);
        written = offsets(i -> subsystems.get(i).controls() + controllerStates[i]);
        read = offsets(i -> fedBack(i) + subsystems.get(i).regulated().size());
    }

    private int[] offsets(IntUnaryOperator width) {
        int[] offsets = new int[subsystems.size() + 1];
        for (int i = 0; i < subsystems.size(); i++) {
            offsets[i + 1] = offsets[i] + width.applyAsInt(i);
        }
        return offsets;
    }

    private int fedBack(int subsystem) {
        return subsystems.get(subsystem).measurements() + controllerStates[subsystem];
    }

    /** Returns where each subsystem's {@code [x; c]} starts, and their total at the end. */
    public int[] stateOffsets() {
        return state.clone();
    }

    /** Returns where each subsystem's {@code [u; dc/dt]} starts, and their total at the end. */
    public int[] inputOffsets() {
        return written.clone();
    }

    /** Returns the subsystem of each entry of the state. */
    public int[] stateOwners() {
        return owners(state);
    }

    /** Returns the subsystem of each entry that the controllers write. */
    public int[] inputOwners() {
        return owners(written);
    }

    private int[] owners(int[] offsets) {
        return IntStream.range(0, subsystems.size())
                .flatMap(i -> IntStream.range(offsets[i], offsets[i + 1]).map(entry -> i))
                .toArray();
    }

    /** Returns the places of all x in the state. */
    public int[] plantStates() {
        return places(i -> state[i], i -> subsystems.get(i).states());
    }

    /** Returns the places of all c in the state. */
    public int[] controllerStates() {
        return places(i -> state[i + 1] - controllerStates[i], i -> controllerStates[i]);
    }

    /** Returns the places of all u in what the controllers write. */
    public int[] controls() {
        return places(i -> written[i], i -> subsystems.get(i).controls());
    }

    /** Returns the places of all {@code dc/dt} in what the controllers write. */
    public int[] controllerRates() {
        return places(i -> written[i + 1] - controllerStates[i], i -> controllerStates[i]);
    }

    /** Returns the places of all m in what the controllers read. */
    public int[] measurements() {
        return places(i -> read[i], i -> subsystems.get(i).measurements());
    }

    /** Returns the places of all r in what the controllers read. */
    public int[] setPoints() {
        return places(
                i -> read[i] + fedBack(i), i -> subsystems.get(i).regulated().size());
    }

    private int[] places(IntUnaryOperator start, IntUnaryOperator count) {
        return IntStream.range(0, subsystems.size())
                .flatMap(i -> IntStream.range(0, count.applyAsInt(i)).map(entry -> start.applyAsInt(i) + entry))
                .toArray();
    }

    /** Returns the blocks as one matrix, from what the controllers read to what they write. */
    public Sparse stacked(List<Gain> gains) {
        Sparse.Builder k = new Sparse.Builder(written[subsystems.size()], read[subsystems.size()]);
        for (Gain gain : gains) {
            int to = network.indexOf(gain.to());
            int from = network.indexOf(gain.from());
            int columns = gain.k().columns();
            if (gain.k().rows() != written[to + 1] - written[to]
                    || (columns != fedBack(from) && columns != read[from + 1] - read[from])) {
                throw new IllegalArgumentException("the gain " + gain.to() + " <- " + gain.from() + " is "
                        + gain.k().shape() + ", which does not lead from [m; c; r] to [u; c]");
            }
            k.add(written[to], read[from], gain.k());
        }
        return k.build();
    }

    /** Returns the matrix from the state to what the controllers read, with the set points at zero. */
    public Sparse sensing() {
        Sparse.Builder sensing = new Sparse.Builder(read[subsystems.size()], state[subsystems.size()]);
        for (int i = 0; i < subsystems.size(); i++) {
            Subsystem subsystem = subsystems.get(i);
            if (subsystem.measured().isPresent()) {
                sensing.add(read[i], state[i], subsystem.measured().get().matrix());
            } else {
                sensing.addIdentity(read[i], state[i], subsystem.states());
            }
            sensing.addIdentity(read[i] + subsystem.measurements(), state[i] + subsystem.states(), controllerStates[i]);
        }
        return sensing.build();
    }
}
