package org.cascadelang.generator.internal.report;

import java.util.Arrays;
import java.util.List;

/** Draws trees in layers below their first node, or in circles around it where the leaves would not fit in a row. */
final class TreeLayout {
    private static final int LEAVES_IN_A_ROW = 32;

    private TreeLayout() {}

    static void place(NetworkGraph graph, double[] x, double[] y) {
        int[] depth = new int[graph.size()];
        Arrays.fill(depth, -1);
        List<List<Integer>> trees = graph.parts();
        int[] leaves = new int[graph.size()];
        int total = 0;
        for (List<Integer> tree : trees) {
            int root = tree.get(0);
            graph.spread(root, depth);
            countLeaves(graph, tree, depth, leaves);
            x[root] = total + leaves[root] / 2.0;
            total += leaves[root];
            tree.forEach(node -> placeChildren(graph, node, depth, leaves, x));
        }
        Arrays.setAll(y, node -> depth[node]);
        int deepest = Arrays.stream(depth).max().orElse(1);
        if (total > LEAVES_IN_A_ROW) {
            bend(x, y, total, trees.size() > 1 ? 1 : 0, deepest);
        } else if (deepest > total) {
            // A feeder with few branches fits the page better on its side.
            System.arraycopy(x, 0, y, 0, x.length);
            Arrays.setAll(x, node -> depth[node]);
        }
    }

    private static void countLeaves(NetworkGraph graph, List<Integer> outward, int[] depth, int[] leaves) {
        for (int i = outward.size() - 1; i >= 0; i--) {
            int node = outward.get(i);
            int below = graph.neighbours(node).stream()
                    .filter(child -> depth[child] > depth[node])
                    .mapToInt(child -> leaves[child])
                    .sum();
            leaves[node] = Math.max(1, below);
        }
    }

    /** Each child gets a share of its parent's width that follows its number of leaves. */
    private static void placeChildren(NetworkGraph graph, int node, int[] depth, int[] leaves, double[] x) {
        double left = x[node] - leaves[node] / 2.0;
        for (int child : graph.neighbours(node)) {
            if (depth[child] > depth[node]) {
                x[child] = left + leaves[child] / 2.0;
                left += leaves[child];
            }
        }
    }

    private static void bend(double[] x, double[] y, int leaves, int innermost, int deepest) {
        double outer = Math.min(leaves / 8.0, Math.sqrt(x.length));
        for (int node = 0; node < x.length; node++) {
            double angle = 2 * Math.PI * x[node] / leaves;
            double radius = outer * (y[node] + innermost) / (deepest + innermost);
            x[node] = 1.5 * radius * StrictMath.sin(angle);
            y[node] = -radius * StrictMath.cos(angle);
        }
    }
}
