package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.addAt;
import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/**
 * Some nodes of a network, and what the others take from their dissipation: with the others eliminated, the inequality
 * is {@code W[kept] - taken > 0}. That stays true while only such nodes change whose neighbours are all kept.
 */
final class Surroundings {
    /** Eliminating a hub would link all its neighbours, so it is kept for as long as it has more than this many. */
    private static final int HUB = 64;

    private final Iterate iterate;

    /** For each kept node, the blocks in its rows. */
    private final Map<Integer, Map<Integer, DMatrixRMaj>> taken = new TreeMap<>();

    private Surroundings(Iterate iterate) {
        this.iterate = iterate;
    }

    /**
     * Visits each window with what the rest of the network takes from its region at that moment. Halving the list
     * again and again shares the eliminations between windows, whatever the topology.
     */
    static void sweep(Iterate iterate, List<TuningWindow> windows, Visitor visitor) {
        Surroundings all = new Surroundings(iterate);
        IntStream.range(0, iterate.problem.nodes.size()).forEach(node -> all.taken.put(node, new TreeMap<>()));
        if (!windows.isEmpty()) {
            all.visit(windows, visitor);
        }
    }

    private void visit(List<TuningWindow> windows, Visitor visitor) {
        Set<Integer> needed = new HashSet<>();
        windows.forEach(window -> Arrays.stream(window.region().members).forEach(needed::add));
        int count = windows.size();
        reducedTo(needed, count == 1 ? Integer.MAX_VALUE : HUB).ifPresent(reduced -> {
            if (count == 1) {
                visitor.visit(windows.get(0), reduced.stacked(windows.get(0).region()));
            } else {
                reduced.visit(windows.subList(0, count / 2), visitor);
                reduced.visit(windows.subList(count / 2, count), visitor);
            }
        });
    }

    private DMatrixRMaj stacked(Region region) {
        DMatrixRMaj all = new DMatrixRMaj(region.states(), region.states());
        taken.forEach((to, row) ->
                row.forEach((from, block) -> addAt(all, region.firstState(to), region.firstState(from), block)));
        return all;
    }

    /** Eliminates the other nodes by least degree. Empty if rounding has left a pivot that is not positive. */
    private Optional<Surroundings> reducedTo(Set<Integer> needed, int mostDegree) {
        Surroundings reduced = new Surroundings(iterate);
        taken.forEach((node, row) -> reduced.taken.put(node, new TreeMap<>(row)));
        PriorityQueue<Long> waiting = new PriorityQueue<>();
        taken.keySet().stream().filter(node -> !needed.contains(node)).forEach(node -> waiting.add(key(0, node)));
        while (!waiting.isEmpty()) {
            long key = waiting.remove();
            int node = (int) key;
            int degree = reduced.degree(node);
            if (key(degree, node) > key) {
                waiting.add(key(degree, node));
            } else if (degree <= mostDegree && !reduced.eliminate(node)) {
                return Optional.empty();
            }
        }
        return Optional.of(reduced);
    }

    private static long key(int degree, int node) {
        return (long) degree << Integer.SIZE | node;
    }

    /** Counts a neighbour twice if it is both linked and joined by an elimination, which is good enough for an order. */
    private int degree(int node) {
        int degree = rowOf(node).size();
        for (TunedNode.Link link : iterate.problem.node(node).links()) {
            degree += taken.containsKey(link.from()) ? 1 : 0;
        }
        return degree;
    }

    private Map<Integer, DMatrixRMaj> rowOf(int node) {
        return Objects.requireNonNull(taken.get(node));
    }

    private boolean eliminate(int node) {
        Map<Integer, DMatrixRMaj> row = new TreeMap<>();
        rowOf(node).forEach((other, block) -> row.put(other, scaled(-1, block)));
        List<TunedNode.Link> links = iterate.problem.node(node).links();
        for (int link = 0; link < links.size(); link++) {
            if (taken.containsKey(links.get(link).from())) {
                row.merge(links.get(link).from(), iterate.dissipation(node, link), Dense::plus);
            }
        }
        taken.remove(node);
        DMatrixRMaj root = Dense.inverseRoot(Objects.requireNonNull(row.remove(node)));
        if (root == null) {
            return false;
        }
        row.replaceAll((other, block) -> times(root, block));
        row.forEach((to, left) -> {
            rowOf(to).remove(node);
            row.forEach((from, right) -> rowOf(to).merge(from, inner(left, right), Dense::plus));
        });
        return true;
    }

    @FunctionalInterface
    interface Visitor {
        /** May change the design of the window's core. */
        void visit(TuningWindow window, DMatrixRMaj taken);
    }
}
