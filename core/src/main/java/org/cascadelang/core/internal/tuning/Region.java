package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.addAt;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Some nodes, with their states and controls stacked in order. All other states are taken to be at rest. */
final class Region {
    final TuningProblem problem;

    /** Ascending. */
    final int[] members;

    private final int[] states;
    private final int[] controls;

    Region(TuningProblem problem, int[] members) {
        this.problem = problem;
        this.members = members;
        states = new int[members.length + 1];
        controls = new int[members.length + 1];
        for (int at = 0; at < members.length; at++) {
            states[at + 1] = states[at] + problem.node(members[at]).states();
            controls[at + 1] = controls[at] + problem.node(members[at]).controls();
        }
    }

    /** Returns the region of all our own subsystems. */
    static Region whole(TuningProblem problem) {
        return new Region(problem, IntStream.range(0, problem.nodes.size()).toArray()).ours();
    }

    Region ours() {
        return new Region(
                problem,
                Arrays.stream(members)
                        .filter(node -> problem.node(node).isOurs())
                        .toArray());
    }

    int states() {
        return states[members.length];
    }

    int controls() {
        return controls[members.length];
    }

    boolean contains(int node) {
        return Arrays.binarySearch(members, node) >= 0;
    }

    int firstState(int node) {
        return states[Arrays.binarySearch(members, node)];
    }

    int firstControl(int node) {
        return controls[Arrays.binarySearch(members, node)];
    }

    /** Visits the links within the region, each by the node that it drives and its place among that node's links. */
    void forEachLink(LinkVisitor visitor) {
        for (int to : members) {
            List<TunedNode.Link> links = problem.node(to).links();
            for (int link = 0; link < links.size(); link++) {
                if (contains(links.get(link).from())) {
                    visitor.visit(to, link, links.get(link).from());
                }
            }
        }
    }

    WeightedPlant plant() {
        int n = states();
        int p = controls();
        WeightedPlant plant = new WeightedPlant(
                new DMatrixRMaj(n, n), new DMatrixRMaj(n, p), new DMatrixRMaj(n, n), new DMatrixRMaj(p, p));
        forEachLink((to, link, from) -> addAt(
                plant.a(),
                firstState(to),
                firstState(from),
                problem.node(to).links().get(link).a()));
        for (int at = 0; at < members.length; at++) {
            TunedNode node = problem.node(members[at]);
            addAt(plant.b(), states[at], controls[at], node.b());
            addAt(plant.q(), states[at], states[at], node.q());
            addAt(plant.r(), controls[at], controls[at], node.r());
        }
        return plant;
    }

    DMatrixRMaj gain(Iterate iterate) {
        DMatrixRMaj k = new DMatrixRMaj(controls(), states());
        forEachLink((to, link, from) -> addAt(
                k,
                firstControl(to),
                firstState(from),
                iterate.design(to).gains().get(link)));
        return k;
    }

    /** Returns the matrix like K that is 1 where a controller reads its own subsystem. */
    DMatrixRMaj ownEntries() {
        DMatrixRMaj own = new DMatrixRMaj(controls(), states());
        for (int at = 0; at < members.length; at++) {
            for (int row = controls[at]; row < controls[at + 1]; row++) {
                Arrays.fill(own.data, row * own.numCols + states[at], row * own.numCols + states[at + 1], 1);
            }
        }
        return own;
    }

    /** Returns the block diagonal matrix with a square block for each node. */
    DMatrixRMaj blockDiagonal(IntFunction<DMatrixRMaj> block) {
        DMatrixRMaj all = new DMatrixRMaj(states(), states());
        for (int at = 0; at < members.length; at++) {
            addAt(all, states[at], states[at], block.apply(members[at]));
        }
        return all;
    }

    @FunctionalInterface
    interface LinkVisitor {
        void visit(int to, int link, int from);
    }
}
