package org.cascadelang.core.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** An order of elimination with little fill: none on trees, which go from the leaves inwards. */
public final class LeastDegree {
    /** Stands for no vertex. */
    public static final int ANY = -1;

    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final PriorityQueue<Long> waiting = new PriorityQueue<>();
    private final boolean[] gone;
    private final int first;
    private final int last;

    private LeastDegree(UndirectedGraph graph, int first, int last) {
        this.first = first;
        this.last = last;
        gone = new boolean[graph.size()];
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            Set<Integer> around = new HashSet<>();
            for (int other : graph.neighbours(vertex)) {
                around.add(other);
            }
            neighbours.add(around);
            waiting.add(key(vertex));
        }
    }

    /** Returns the vertices in their order of elimination. Ties go to the lower vertex, so a chain keeps its order. */
    public static int[] order(UndirectedGraph graph) {
        return order(graph, ANY, ANY);
    }

    /** Returns such an order with a given first and last vertex, either of which may be {@link #ANY}. */
    public static int[] order(UndirectedGraph graph, int first, int last) {
        int[] order = new int[graph.size()];
        if (first <= 0 && (last == ANY || last == order.length - 1) && isInChainOrder(graph)) {
            Arrays.setAll(order, vertex -> vertex);
        } else {
            LeastDegree search = new LeastDegree(graph, first, last);
            Arrays.setAll(order, position -> search.next());
        }
        return order;
    }

    private static boolean isInChainOrder(UndirectedGraph graph) {
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            for (int other : graph.neighbours(vertex)) {
                if (Math.abs(other - vertex) > 1) {
                    return false;
                }
            }
        }
        return true;
    }

    private int next() {
        while (true) {
            long key = waiting.remove();
            int vertex = (int) key;
            if (!gone[vertex] && key == key(vertex)) {
                eliminate(vertex);
                return vertex;
            }
        }
    }

    private void eliminate(int vertex) {
        gone[vertex] = true;
        Set<Integer> around = neighbours.set(vertex, Set.of());
        for (int other : around) {
            Set<Integer> joined = neighbours.get(other);
            joined.addAll(around);
            joined.remove(other);
            joined.remove(vertex);
            waiting.add(key(other));
        }
    }

    /** A lone vertex ranks with the leaves: neither causes fill, and it should not jump the queue. */
    private long key(int vertex) {
        long degree = Math.max(1, neighbours.get(vertex).size());
        long rank = vertex == first ? 0 : vertex == last ? Integer.MAX_VALUE : degree;
        return rank << Integer.SIZE | vertex;
    }
}
