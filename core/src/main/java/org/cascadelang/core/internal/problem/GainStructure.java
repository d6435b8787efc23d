package org.cascadelang.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.graph.UndirectedGraph;
import org.cascadelang.core.internal.linalg.Blocks;

/** Which gains a design may choose, and which it must keep. Nodes go by their index in the network. */
public final class GainStructure {
    private final Network network;
    private final boolean[] fixed;
    private final int[][] neighbours;
    private final List<Gain> pinned = new ArrayList<>();

    public GainStructure(Network network) {
        this.network = network;
        fixed = new boolean[network.nodes().size()];
        UndirectedGraph coupled = new UndirectedGraph(fixed.length);
        for (Coupling coupling : network.couplings()) {
            coupled.join(network.indexOf(coupling.to()), network.indexOf(coupling.from()));
        }
        neighbours = new int[fixed.length][];
        Arrays.setAll(neighbours, coupled::neighbours);
        for (Gain gain : network.fixedGains()) {
            fixed[network.indexOf(gain.to())] = true;
            pin(gain);
        }
        for (Gain gain : network.lock().gains()) {
            int to = network.indexOf(gain.to());
            int from = network.indexOf(gain.from());
            if (!fixed[to] && isLocked(to, from) && !(node(from) instanceof Reply)) {
                pin(gain);
            }
        }
        network.downstream()
                .map(Reply::gain)
                .filter(gain -> takesAnotherTerm(network.indexOf(gain.to())))
                .ifPresent(this::pin);
    }

    private void pin(Gain gain) {
        if (!gain.k().isZero()) {
            pinned.add(gain);
        }
    }

    private Node node(int index) {
        return network.nodes().get(index);
    }

    /** The gains on the link to an upstream belong to our side of it. */
    private boolean isLocked(int to, int from) {
        Lock lock = network.lock();
        if (node(to) instanceof Handoff) {
            return lock.pins(node(from).name());
        }
        return lock.pins(node(to).name())
                && (node(from) instanceof Handoff
                        || lock.storage().containsKey(node(from).name()));
    }

    /** Returns the non-zero gains that are fixed, locked or sent back by the next owner. */
    public List<Gain> pinned() {
        return pinned;
    }

    /** Returns whether a node's controller may gain a term on a new neighbour. */
    public boolean takesAnotherTerm(int node) {
        return network.design().feedback() == Feedback.NEIGHBOURS && canAct(node);
    }

    /** Returns whether the design chooses the gain by which {@code to} reads {@code from}. */
    public boolean isFree(int to, int from) {
        boolean allowed = to == from
                ? network.design().feedback() != Feedback.NONE && node(to) instanceof Subsystem && canAct(to)
                : takesAnotherTerm(to) && Arrays.binarySearch(neighbours[to], from) >= 0;
        return allowed && !isLocked(to, from);
    }

    /** Returns whether the design lets the controller of {@code to} hear from {@code from}, be it only for an estimate. */
    public boolean mayRead(int to, int from) {
        boolean isNear = to == from
                || (network.design().feedback() == Feedback.NEIGHBOURS
                        && Arrays.binarySearch(neighbours[to], from) >= 0);
        return isNear && network.design().feedback() != Feedback.NONE && !isLocked(to, from);
    }

    /** Returns whether the design chooses any gain of this node's controller. */
    public boolean hasFreeGain(int node) {
        return isFree(node, node) || Arrays.stream(neighbours[node]).anyMatch(other -> isFree(node, other));
    }

    private boolean canAct(int index) {
        Node node = node(index);
        boolean hasActuator = node instanceof Subsystem own
                ? !own.bu().isZero()
                : node instanceof Handoff upstream && !upstream.qBu().isZero();
        return hasActuator && !fixed[index] && bound(index).orElse(1) > 0;
    }

    /** Returns the bound on the entries of a node's gains, which is 0 for an upstream that can take no term. */
    public OptionalDouble bound(int index) {
        if (node(index) instanceof Handoff upstream) {
            return upstream.qBu().isZero() ? OptionalDouble.of(0) : upstream.maxGain();
        }
        return node(index) instanceof Subsystem own && own.maxGain().isPresent()
                ? own.maxGain()
                : network.design().maxGain();
    }

    /** Returns the pinned gains that exceed the bound of their subsystem. */
    public List<Gain> pinnedBeyondBound() {
        return pinned.stream().filter(gain -> !isWithinBound(gain)).toList();
    }

    /** Returns the largest entry among those. */
    public double pinnedPeak() {
        return pinnedBeyondBound().stream().mapToDouble(this::peak).max().orElse(0);
    }

    /** The bound is on what drives actuators, and not on the rows of a controller's states. */
    private double peak(Gain gain) {
        return Blocks.resized(
                        gain.k(), network.node(gain.to()).controls(), gain.k().columns())
                .maxAbs();
    }

    /** Returns whether a gain keeps to the bound of its subsystem. */
    public boolean isWithinBound(Gain gain) {
        return peak(gain) <= bound(network.indexOf(gain.to())).orElse(Double.POSITIVE_INFINITY);
    }
}
