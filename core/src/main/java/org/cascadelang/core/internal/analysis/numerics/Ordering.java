package org.cascadelang.core.internal.analysis.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** An order of elimination with little fill, by least degree. EJML's factorisations bring none. */
public final class Ordering {
    private Ordering() {}

    /**
     * Returns the indices of a square matrix in the order in which to eliminate them.
     *
     * @param owners the subsystem of each index; those of one subsystem stay together
     */
    public static int[] of(Sparse matrix, int[] owners) {
        int count = Arrays.stream(owners).max().orElse(-1) + 1;
        List<Set<Integer>> neighbours = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            neighbours.add(new HashSet<>());
        }
        matrix.forEach((row, column, value) -> {
            if (owners[row] != owners[column]) {
                neighbours.get(owners[row]).add(owners[column]);
                neighbours.get(owners[column]).add(owners[row]);
            }
        });
        int[] rank = ranks(neighbours);
        return IntStream.range(0, owners.length)
                .boxed()
                .sorted(Comparator.comparingInt(index -> rank[owners[index]]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int[] ranks(List<Set<Integer>> neighbours) {
        TreeSet<Integer> waiting = new TreeSet<>(
                Comparator.<Integer>comparingInt(node -> neighbours.get(node).size())
                        .thenComparingInt(node -> node));
        IntStream.range(0, neighbours.size()).forEach(waiting::add);
        int[] rank = new int[neighbours.size()];
        for (int next = 0; next < rank.length; next++) {
            Integer node = waiting.first();
            waiting.remove(node);
            rank[node] = next;
            for (Integer other : neighbours.get(node)) {
                waiting.remove(other);
                Set<Integer> joined = neighbours.get(other);
                joined.addAll(neighbours.get(node));
                joined.remove(other);
                joined.remove(node);
                waiting.add(other);
            }
            neighbours.set(node, Set.of());
        }
        return rank;
    }
}
