package org.cascadelang.core.internal.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.graph.UndirectedGraph;

/**
 * Subsystems that are tuned together.
 *
 * @param core those whose storage and gains change
 * @param region the core with all its neighbours and perhaps theirs, on which the cost is reckoned
 */
@SuppressWarnings("ArrayRecordComponent")
record TuningWindow(int[] core, Region region) {
    /** Up to these sizes, a network is one window. */
    private static final int WHOLE_VARIABLES = 450;

    private static final int WHOLE_STATES = 64;

    /** A core stops growing at either of these. */
    private static final int CORE_NODES = 6;

    private static final int CORE_VARIABLES = 300;

    /** Neighbours of neighbours are left out if the region would have more states. */
    private static final int ROOMY_STATES = 64;

    /** A subsystem that has more states than this together with its neighbours, or more gains, is left as it is. */
    static final int MOST_STATES = 320;

    static final int MOST_VARIABLES = 1600;

    /**
     * Returns windows whose cores cover each subsystem once, less those without a free gain. Neighbours in the list
     * tend to be near in the network.
     *
     * @param isShifted whether the first core is half as large, which moves the borders of all others
     */
    static List<TuningWindow> covering(TuningProblem problem, boolean isShifted) {
        Region whole = Region.whole(problem);
        boolean isSmall = whole.states() <= WHOLE_STATES && variables(problem, whole.members) <= WHOLE_VARIABLES;
        List<int[]> cores = isSmall ? List.of(whole.members) : cores(problem, isShifted);
        return cores.stream()
                .filter(core ->
                        Arrays.stream(core).anyMatch(node -> problem.node(node).gainVariables() > 0))
                .map(core -> around(problem, core))
                .toList();
    }

    private static List<int[]> cores(TuningProblem problem, boolean isShifted) {
        BitSet taken = new BitSet();
        IntStream.range(0, problem.nodes.size())
                .filter(node -> !isTunable(problem, node))
                .forEach(taken::set);
        List<int[]> cores = new ArrayList<>();
        for (int seed : breadthFirst(problem)) {
            if (!taken.get(seed)) {
                cores.add(grown(problem, seed, isShifted && cores.isEmpty() ? 2 : 1, taken));
            }
        }
        return cores;
    }

    static boolean isTunable(TuningProblem problem, int index) {
        TunedNode node = problem.node(index);
        int states = node.links().stream().mapToInt(link -> link.a().numCols).sum();
        return node.isOurs() && states <= MOST_STATES && node.gainVariables() <= MOST_VARIABLES;
    }

    private static int[] grown(TuningProblem problem, int seed, int divisor, BitSet taken) {
        int[] core = {seed};
        taken.set(seed);
        for (int at = 0; at < core.length; at++) {
            for (TunedNode.Link link : problem.node(core[at]).links()) {
                if (!taken.get(link.from()) && core.length < CORE_NODES / divisor) {
                    int[] larger = Arrays.copyOf(core, core.length + 1);
                    larger[core.length] = link.from();
                    if (variables(problem, larger) <= CORE_VARIABLES / divisor
                            && withNeighbours(problem, larger).states() <= MOST_STATES) {
                        core = larger;
                        taken.set(link.from());
                    }
                }
            }
        }
        Arrays.sort(core);
        return core;
    }

    private static List<Integer> breadthFirst(TuningProblem problem) {
        List<Integer> order = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int at = 0, root = 0; at < problem.nodes.size(); at++) {
            if (at == order.size()) {
                root = seen.nextClearBit(root);
                seen.set(root);
                order.add(root);
            }
            for (TunedNode.Link link : problem.node(order.get(at)).links()) {
                if (!seen.get(link.from())) {
                    seen.set(link.from());
                    order.add(link.from());
                }
            }
        }
        return order;
    }

    private static TuningWindow around(TuningProblem problem, int[] core) {
        Region near = withNeighbours(problem, core);
        int links = Arrays.stream(near.members)
                .map(node -> problem.node(node).links().size())
                .max()
                .orElse(0);
        Region wider = links <= ROOMY_STATES ? withNeighbours(problem, near.members) : near;
        return new TuningWindow(core, wider.states() <= ROOMY_STATES ? wider : near);
    }

    private static Region withNeighbours(TuningProblem problem, int[] nodes) {
        int[] all = Arrays.stream(nodes)
                .flatMap(node -> problem.node(node).links().stream().mapToInt(TunedNode.Link::from))
                .toArray();
        return new Region(problem, UndirectedGraph.sortedDistinct(all, all.length));
    }

    private static int variables(TuningProblem problem, int[] nodes) {
        return Arrays.stream(nodes)
                .mapToObj(problem::node)
                .mapToInt(node -> node.storageVariables() + node.gainVariables())
                .sum();
    }

    /** Returns whether the storage of the core may change, which for a very large subsystem is too much work. */
    boolean movesStorage() {
        return variables(region.problem, core) <= MOST_VARIABLES;
    }
}
