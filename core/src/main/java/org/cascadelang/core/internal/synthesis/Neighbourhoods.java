package org.cascadelang.core.internal.synthesis;

import java.util.Arrays;

/** Sets of positions around one subsystem. */
final class Neighbourhoods {
    private Neighbourhoods() {}

    /** Returns up to this many of our subsystems, breadth first down the elimination tree, ascending. */
    static int[] top(OrderedNetwork plant, int root, int most) {
        int[] found = new int[most];
        int count = 0;
        found[count++] = root;
        for (int next = 0; next < count; next++) {
            int[] children = plant.tree.children(found[next]);
            for (int c = children.length - 1; c >= 0 && count < most; c--) {
                if (children[c] >= plant.first) {
                    found[count++] = children[c];
                }
            }
        }
        return sortedStart(found, count);
    }

    /** Returns whether a {@link #top} cannot grow any further. */
    static boolean isComplete(OrderedNetwork plant, int[] top) {
        int below = 0;
        for (int position : top) {
            int[] children = plant.tree.children(position);
            below += children.length - (children.length > 0 && children[0] < plant.first ? 1 : 0);
        }
        return below == top.length - 1;
    }

    /** Orders an ascending set by the distance from one of its members. What is not connected to that comes last. */
    static int[] outwardsFrom(OrderedNetwork plant, int root, int[] set) {
        boolean[] seen = new boolean[set.length];
        int[] order = new int[set.length];
        int count = visit(root, set, seen, order, 0);
        for (int next = 0, unreached = 0; next < set.length; next++) {
            while (next == count) {
                count = visit(set[unreached++], set, seen, order, count);
            }
            for (int neighbour : plant.neighbours(order[next])) {
                count = visit(neighbour, set, seen, order, count);
            }
        }
        return order;
    }

    private static int visit(int position, int[] set, boolean[] seen, int[] order, int count) {
        int index = Arrays.binarySearch(set, position);
        if (index < 0 || seen[index]) {
            return count;
        }
        seen[index] = true;
        order[count] = position;
        return count + 1;
    }

    static int[] sortedStart(int[] order, int count) {
        int[] start = Arrays.copyOf(order, count);
        Arrays.sort(start);
        return start;
    }
}
