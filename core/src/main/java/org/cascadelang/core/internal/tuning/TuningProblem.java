package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.addAt;
import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.synthesis.PortInequality;
import org.cascadelang.core.internal.synthesis.SynthesisOptions;
import org.ejml.data.DMatrixRMaj;

/** A network without a downstream, cut into the blocks that tuning works on. Nodes go by their index in the network. */
final class TuningProblem {
    final Network network;
    final List<TunedNode> nodes;

    /** The gains of kept controllers whose effort has no price. They count as a part of the plant. */
    final List<Gain> absorbed;

    private TuningProblem(Network network, List<TunedNode> nodes, List<Gain> absorbed) {
        this.absorbed = absorbed;
        this.network = network;
        this.nodes = nodes;
    }

    /** Empty if no storage fits some port. */
    static Optional<TuningProblem> of(Network network, OptionalDouble gamma) {
        Design design = gamma.isPresent() ? network.design().withGamma(gamma.getAsDouble()) : network.design();
        GainStructure structure = new GainStructure(network);
        IntToDoubleFunction tolerance = SynthesisOptions.of(network).localTolerance(network);
        List<Map<Integer, DMatrixRMaj>> flows = flows(network, structure);
        Predicate<String> isAbsorbed = name -> network.hasCost()
                && network.node(name) instanceof Subsystem own
                && own.cost().flatMap(Cost::ru).isEmpty()
                && !structure.hasFreeGain(network.indexOf(name));
        List<Gain> absorbed = structure.pinned().stream()
                .filter(gain -> isAbsorbed.test(gain.to()))
                .toList();
        for (Gain gain : absorbed) {
            DMatrixRMaj bu = Dense.of(((Subsystem) network.node(gain.to())).bu());
            addAt(link(network, flows, gain.to(), gain.from()), 0, 0, times(bu, Dense.of(gain.k())));
        }
        List<TunedNode> nodes = new ArrayList<>();
        for (Node node : network.nodes()) {
            int index = nodes.size();
            List<TunedNode.Link> links = new ArrayList<>();
            flows.get(index).forEach((from, a) -> {
                boolean isOurs = node instanceof Subsystem && network.nodes().get(from) instanceof Subsystem;
                links.add(new TunedNode.Link(from, a, isOurs && structure.isFree(index, from)));
            });
            double bound = structure.bound(index).orElse(Double.POSITIVE_INFINITY);
            if (node instanceof Subsystem own) {
                Optional<PortInequality> port = PortInequality.of(own, design);
                if (port.isEmpty()) {
                    return Optional.empty();
                }
                double shift = design.decay() - tolerance.applyAsDouble(index);
                DMatrixRMaj q =
                        own.cost().flatMap(Cost::qx).map(Dense::of).orElse(new DMatrixRMaj(own.states(), own.states()));
                DMatrixRMaj b = isAbsorbed.test(own.name()) ? new DMatrixRMaj(own.states(), 0) : Dense.of(own.bu());
                DMatrixRMaj r = own.cost().flatMap(Cost::ru).map(Dense::of).orElse(identity(b.numCols));
                nodes.add(new TunedNode(own.name(), links, b, q, r, port.get(), shift, true, bound));
            } else {
                nodes.add(foreign((Handoff) node, links));
            }
        }
        return Optional.of(new TuningProblem(network, nodes, absorbed));
    }

    private static TunedNode foreign(Handoff upstream, List<TunedNode.Link> links) {
        int n = upstream.states();
        return new TunedNode(
                upstream.name(),
                links,
                Dense.of(upstream.qBu()),
                new DMatrixRMaj(n, n),
                identity(upstream.controls()),
                PortInequality.none(n),
                0,
                false,
                Double.POSITIVE_INFINITY);
    }

    /** Returns the blocks of A in each node's rows. Any two that are linked by a coupling or a gain have both. */
    private static List<Map<Integer, DMatrixRMaj>> flows(Network network, GainStructure structure) {
        List<Map<Integer, DMatrixRMaj>> flows = new ArrayList<>();
        for (Node node : network.nodes()) {
            DMatrixRMaj own =
                    node instanceof Subsystem ours ? Dense.of(ours.a()) : scaled(-0.5, Dense.of(((Handoff) node).m()));
            flows.add(new TreeMap<>(Map.of(flows.size(), own)));
        }
        for (Coupling coupling : network.couplings()) {
            Node driven = network.node(coupling.to());
            Matrix bv = driven instanceof Subsystem ours ? ours.bv() : ((Handoff) driven).qBv();
            addAt(
                    link(network, flows, coupling.to(), coupling.from()),
                    0,
                    0,
                    times(Dense.of(bv), Dense.of(coupling.h())));
        }
        structure.pinned().forEach(gain -> link(network, flows, gain.to(), gain.from()));
        return flows;
    }

    private static DMatrixRMaj link(Network network, List<Map<Integer, DMatrixRMaj>> flows, String to, String from) {
        int rows = network.node(to).states();
        int columns = network.node(from).states();
        flows.get(network.indexOf(from)).computeIfAbsent(network.indexOf(to), absent -> new DMatrixRMaj(columns, rows));
        return flows.get(network.indexOf(to))
                .computeIfAbsent(network.indexOf(from), absent -> new DMatrixRMaj(rows, columns));
    }

    TunedNode node(int index) {
        return nodes.get(index);
    }
}
