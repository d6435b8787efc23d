package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.outer;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;
import static org.cascadelang.core.internal.linalg.Dense.transpose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Candidate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The design of a whole network while it is being tuned, and its dissipation inequality in whitened states. */
final class Iterate {
    final TuningProblem problem;
    final OptionalDouble gamma;
    private final NodeDesign[] designs;

    private Iterate(TuningProblem problem, OptionalDouble gamma, NodeDesign[] designs) {
        this.problem = problem;
        this.gamma = gamma;
        this.designs = designs;
    }

    /** Empty if some storage is not positive definite in doubles. */
    static Optional<Iterate> of(TuningProblem problem, Candidate start) {
        Network network = problem.network;
        Map<List<String>, Matrix> given = new HashMap<>();
        start.gains().forEach(gain -> given.put(List.of(gain.to(), gain.from()), gain.k()));
        NodeDesign[] designs = new NodeDesign[problem.nodes.size()];
        int foreign = designs.length - network.subsystems().size();
        for (int i = 0; i < designs.length; i++) {
            TunedNode node = problem.node(i);
            List<DMatrixRMaj> gains = new ArrayList<>();
            for (TunedNode.Link link : node.links()) {
                Matrix gain =
                        given.get(List.of(node.name(), problem.node(link.from()).name()));
                gains.add(
                        gain == null || node.controls() == 0
                                ? new DMatrixRMaj(node.controls(), link.a().numCols)
                                : Dense.of(gain));
            }
            Matrix storage = node.isOurs() ? start.storage().get(i - foreign) : Dense.toMatrix(identity(node.states()));
            Optional<NodeDesign> design = NodeDesign.of(node, storage, gains);
            if (design.isEmpty()) {
                return Optional.empty();
            }
            designs[i] = design.get();
        }
        return Optional.of(new Iterate(problem, start.gamma(), designs));
    }

    Iterate copy() {
        return new Iterate(problem, gamma, designs.clone());
    }

    NodeDesign design(int node) {
        return designs[node];
    }

    void set(int node, NodeDesign design) {
        designs[node] = design;
    }

    Candidate candidate() {
        List<Matrix> storage = new ArrayList<>();
        List<Gain> gains = new ArrayList<>();
        for (int i = 0; i < designs.length; i++) {
            TunedNode node = problem.node(i);
            if (node.isOurs()) {
                storage.add(designs[i].storage());
            }
            for (int link = 0; link < node.links().size(); link++) {
                Matrix k = Dense.toMatrix(designs[i].gains().get(link));
                if (!k.isZero()) {
                    gains.add(new Gain(
                            node.name(),
                            problem.node(node.links().get(link).from()).name(),
                            k));
                }
            }
        }
        gains.addAll(problem.absorbed);
        gains.sort(Comparator.<Gain>comparingInt(gain -> problem.network.indexOf(gain.to()))
                .thenComparingInt(gain -> problem.network.indexOf(gain.from())));
        return new Candidate(storage, List.of(), gains, gamma);
    }

    /** Returns the whitened block of {@code F = A + B K} for one of a node's links. */
    DMatrixRMaj flow(int to, int link) {
        TunedNode node = problem.node(to);
        TunedNode.Link source = node.links().get(link);
        DMatrixRMaj f = source.a().copy();
        if (node.controls() > 0) {
            CommonOps_DDRM.multAdd(node.b(), designs[to].gains().get(link), f);
        }
        return times(designs[to].toWhite(), times(f, designs[source.from()].fromWhite()));
    }

    /** Returns the whitened {@link PortInequality#out}. */
    DMatrixRMaj portOutput(int node) {
        return times(problem.node(node).port().out(), designs[node].fromWhite());
    }

    /** Returns the whitened {@code X out' + in}, whose square the ports take. */
    DMatrixRMaj portFactor(int node) {
        return plus(
                transpose(portOutput(node)),
                times(designs[node].toWhite(), problem.node(node).port().in()));
    }

    /** Returns what the decay and the ports take from a node's diagonal block of W. */
    DMatrixRMaj demand(int node) {
        TunedNode own = problem.node(node);
        DMatrixRMaj t = designs[node].toWhite();
        DMatrixRMaj factor = portFactor(node);
        DMatrixRMaj ports = plus(outer(times(t, own.port().loss()), t), outer(factor, factor));
        return plus(ports, scaled(2 * own.shift(), identity(own.states())));
    }

    /** Returns the whitened block of {@code W = -(F + F') - demand} for one of a node's links. */
    DMatrixRMaj dissipation(int to, int link) {
        int from = problem.node(to).links().get(link).from();
        DMatrixRMaj sum =
                plus(flow(to, link), transpose(flow(from, problem.node(from).linkFrom(to))));
        return scaled(-1, from == to ? plus(sum, demand(to)) : sum);
    }
}
