package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.graph.LeastDegree;
import org.cascadelang.core.internal.graph.UndirectedGraph;

/** An order of elimination with little fill, by least degree. EJML's factorisations bring none. */
public final class Ordering {
    private Ordering() {}

    /**
     * Returns the indices of a square matrix in the order in which to eliminate them.
     *
     * @param owners the subsystem of each index; those of one subsystem stay together
     */
    public static int[] of(Sparse matrix, int[] owners) {
        UndirectedGraph graph = new UndirectedGraph(Arrays.stream(owners).max().orElse(-1) + 1);
        matrix.forEach((row, column, value) -> graph.join(owners[row], owners[column]));
        int[] order = LeastDegree.order(graph);
        int[] rank = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            rank[order[position]] = position;
        }
        return IntStream.range(0, owners.length)
                .boxed()
                .sorted(Comparator.comparingInt(index -> rank[owners[index]]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
