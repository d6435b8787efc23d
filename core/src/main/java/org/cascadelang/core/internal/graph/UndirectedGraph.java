package org.cascadelang.core.internal.graph;

import java.util.Arrays;

/** An undirected graph on the vertices 0, 1, 2 and so on. An edge may be added more than once. */
public final class UndirectedGraph {
    private static final int[] NONE = {};

    private final int[][] neighbours;
    private final int[] counts;

    public UndirectedGraph(int size) {
        neighbours = new int[size][];
        counts = new int[size];
        Arrays.fill(neighbours, NONE);
    }

    public int size() {
        return counts.length;
    }

    /** Adds an edge, unless both ends are the same. */
    public void join(int a, int b) {
        if (a != b) {
            append(a, b);
            append(b, a);
        }
    }

    /** Joins every two of these vertices. */
    public void joinAll(int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                join(vertices[i], vertices[j]);
            }
        }
    }

    /** Returns the neighbours of a vertex, ascending and each once. */
    public int[] neighbours(int vertex) {
        return sortedDistinct(neighbours[vertex], counts[vertex]);
    }

    private void append(int vertex, int neighbour) {
        if (counts[vertex] == neighbours[vertex].length) {
            neighbours[vertex] = Arrays.copyOf(neighbours[vertex], 2 * counts[vertex] + 4);
        }
        neighbours[vertex][counts[vertex]++] = neighbour;
    }

    /** Returns the first {@code count} values, ascending and each once. */
    public static int[] sortedDistinct(int[] values, int count) {
        int[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (kept == 0 || sorted[i] != sorted[kept - 1]) {
                sorted[kept++] = sorted[i];
            }
        }
        return kept == count ? sorted : Arrays.copyOf(sorted, kept);
    }
}
