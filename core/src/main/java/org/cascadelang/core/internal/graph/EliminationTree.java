package org.cascadelang.core.internal.graph;

import java.util.Arrays;

/** Where a symmetric elimination has entries. It speaks of positions in the order, not of vertices. */
public final class EliminationTree {
    private final int[] order;
    private final int[] positions;
    private final int[][] later;
    private final int[][] children;

    /** Eliminates the vertices of a graph in this order. */
    public EliminationTree(UndirectedGraph graph, int[] order) {
        this.order = order;
        positions = new int[order.length];
        later = new int[order.length][];
        children = new int[order.length][];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
        }
        UndirectedGraph tree = new UndirectedGraph(order.length);
        for (int position = 0; position < order.length; position++) {
            children[position] = tree.neighbours(position);
            later[position] = reach(position, graph.neighbours(order[position]));
            if (later[position].length > 0) {
                tree.join(position, later[position][0]);
            }
        }
    }

    /** Eliminates the vertices of a graph from the lowest up. */
    public static EliminationTree ascending(UndirectedGraph graph) {
        int[] order = new int[graph.size()];
        Arrays.setAll(order, vertex -> vertex);
        return new EliminationTree(graph, order);
    }

    private int[] reach(int position, int[] neighbours) {
        int most = neighbours.length;
        for (int child : children[position]) {
            most += later[child].length;
        }
        int[] found = new int[most];
        int count = 0;
        for (int neighbour : neighbours) {
            if (positions[neighbour] > position) {
                found[count++] = positions[neighbour];
            }
        }
        for (int child : children[position]) {
            System.arraycopy(later[child], 1, found, count, later[child].length - 1);
            count += later[child].length - 1;
        }
        return UndirectedGraph.sortedDistinct(found, count);
    }

    public int size() {
        return order.length;
    }

    public int vertexAt(int position) {
        return order[position];
    }

    public int positionOf(int vertex) {
        return positions[vertex];
    }

    /** Returns the later positions that a pivot's row reaches, fill included, ascending. The first is its parent. */
    public int[] later(int position) {
        return later[position];
    }

    /** Returns the positions whose parent this is, ascending. */
    public int[] children(int position) {
        return children[position];
    }
}
