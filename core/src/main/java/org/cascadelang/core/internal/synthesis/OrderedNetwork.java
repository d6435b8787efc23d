package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.graph.EliminationTree;
import org.cascadelang.core.internal.graph.LeastDegree;
import org.cascadelang.core.internal.graph.UndirectedGraph;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.synthesis.StepInput.Link;
import org.cascadelang.core.internal.synthesis.StepInput.Term;
import org.jspecify.annotations.Nullable;

/** A network without a downstream, in the order in which it is solved. Its nodes go by their position in that order. */
final class OrderedNetwork {
    final Network network;
    final GainStructure structure;
    final EliminationTree tree;

    /** The position of our first own subsystem: 1 after an upstream, else 0. */
    final int first;

    private final IntToDoubleFunction tolerance;
    private final Map<Long, Matrix> couplings;
    private final Map<Long, Matrix> gains;
    private final int[][] neighbours;
    private final @Nullable StepInput[] stepInputs;
    private final @Nullable LocalDynamics[] localDynamics;

    /** @param tolerance for each node of the network, by how much the decay rate may fall short */
    OrderedNetwork(Network network, IntToDoubleFunction tolerance) {
        this.network = network;
        this.tolerance = tolerance;
        structure = new GainStructure(network);
        first = network.upstream().isPresent() ? 1 : 0;
        couplings = new HashMap<>();
        gains = new HashMap<>();
        UndirectedGraph graph = new UndirectedGraph(network.nodes().size());
        for (Coupling coupling : network.couplings()) {
            couplings.put(join(graph, coupling.to(), coupling.from()), coupling.h());
        }
        for (Gain gain : structure.pinned()) {
            gains.put(join(graph, gain.to(), gain.from()), gain.k());
        }
        tree = new EliminationTree(graph, LeastDegree.order(graph, first == 1 ? 0 : LeastDegree.ANY, LeastDegree.ANY));
        neighbours = new int[graph.size()][];
        for (int position = 0; position < neighbours.length; position++) {
            int[] around = graph.neighbours(tree.vertexAt(position));
            Arrays.setAll(around, j -> tree.positionOf(around[j]));
            Arrays.sort(around);
            neighbours[position] = around;
        }
        stepInputs = new StepInput[neighbours.length];
        localDynamics = new LocalDynamics[neighbours.length];
    }

    private OrderedNetwork(OrderedNetwork other, double damping) {
        network = other.network;
        tolerance = node -> other.tolerance.applyAsDouble(node) + damping;
        structure = other.structure;
        first = other.first;
        couplings = other.couplings;
        gains = other.gains;
        tree = other.tree;
        neighbours = other.neighbours;
        stepInputs = new StepInput[neighbours.length];
        localDynamics = new LocalDynamics[neighbours.length];
    }

    /** Returns the plant in which every state decays this much faster. */
    OrderedNetwork damped(double rate) {
        return new OrderedNetwork(this, rate);
    }

    private long join(UndirectedGraph graph, String to, String from) {
        int driven = network.indexOf(to);
        int driver = network.indexOf(from);
        graph.join(driven, driver);
        return pair(driven, driver);
    }

    private long pair(int to, int from) {
        return (long) to * network.nodes().size() + from;
    }

    int size() {
        return neighbours.length;
    }

    Node node(int position) {
        return network.nodes().get(tree.vertexAt(position));
    }

    /** Returns the names at these positions, in the order of their declaration. */
    List<String> names(int... positions) {
        return Arrays.stream(positions)
                .map(tree::vertexAt)
                .sorted()
                .mapToObj(index -> network.nodes().get(index).name())
                .toList();
    }

    /** Returns a key that sorts the terms between nodes by their declaration. */
    long rank(String to, String from) {
        return pair(network.indexOf(to), network.indexOf(from));
    }

    /** Returns the positions of these nodes, ascending. */
    int[] positions(List<String> names) {
        return names.stream()
                .mapToInt(name -> tree.positionOf(network.indexOf(name)))
                .sorted()
                .toArray();
    }

    /** Returns the positions that a node is linked with, ascending. */
    int[] neighbours(int position) {
        return neighbours[position];
    }

    /** Returns the last position that a node is linked with, or -1. */
    int reach(int node) {
        int[] around = neighbours[node];
        return around.length > 0 ? around[around.length - 1] : -1;
    }

    /** Returns whether a node has a neighbour that is solved after this position. */
    boolean reachesPast(int node, int position) {
        return reach(node) > position;
    }

    Term term(int to, int from) {
        int driven = tree.vertexAt(to);
        int driver = tree.vertexAt(from);
        return new Term(
                couplings.get(pair(driven, driver)),
                gains.get(pair(driven, driver)),
                structure.isFree(driven, driver),
                structure.bound(driven).orElse(Double.POSITIVE_INFINITY));
    }

    StepInput stepInput(int position) {
        StepInput stepInput = stepInputs[position];
        if (stepInput == null) {
            List<Link> links = new ArrayList<>(1);
            for (int other : neighbours[position]) {
                if (other < position) {
                    links.add(new Link(other, term(position, other), term(other, position)));
                }
            }
            Subsystem subsystem = (Subsystem) node(position);
            boolean isLocked = network.lock().pins(subsystem.name());
            stepInput = new StepInput(
                    subsystem,
                    term(position, position),
                    links,
                    network.design().decay() - tolerance.applyAsDouble(tree.vertexAt(position)),
                    isLocked,
                    isLocked ? network.lock().storage().get(subsystem.name()) : null);
            stepInputs[position] = stepInput;
        }
        return stepInput;
    }

    /** Returns the failure of the first of these subsystems whose port no storage fits, if there is one. */
    @Nullable
    SynthesisFailure unfitPort(int... positions) {
        for (int position : positions) {
            if (knownDynamics(position) == null) {
                return new SynthesisFailure(SynthesisFailure.Kind.PORT, names(position));
            }
        }
        return null;
    }

    /** Returns the dynamics of a subsystem that has no {@link #unfitPort}. */
    LocalDynamics dynamics(int position) {
        return Objects.requireNonNull(knownDynamics(position));
    }

    private @Nullable LocalDynamics knownDynamics(int position) {
        if (localDynamics[position] == null) {
            localDynamics[position] =
                    LocalDynamics.of(stepInput(position), network.design()).orElse(null);
        }
        return localDynamics[position];
    }
}
