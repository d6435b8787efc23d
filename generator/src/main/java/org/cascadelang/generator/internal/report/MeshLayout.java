package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Draws any graph so that distances on the page follow those along its links, by stress majorisation against a set of
 * pivots. A small graph has every node as a pivot; a large one has a fixed number, which keeps the time linear.
 */
final class MeshLayout {
    private static final int MAX_PIVOTS = 100;
    private static final int SWEEPS = 150;

    private final NetworkGraph graph;
    private final double[] x;
    private final double[] y;
    private final List<Integer> pivots = new ArrayList<>();
    private final List<int[]> distances = new ArrayList<>();

    private MeshLayout(NetworkGraph graph, double[] x, double[] y) {
        this.graph = graph;
        this.x = x;
        this.y = y;
    }

    static void place(NetworkGraph graph, double[] x, double[] y) {
        MeshLayout layout = new MeshLayout(graph, x, y);
        layout.choosePivots();
        layout.start();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            IntStream.range(0, graph.size()).forEach(layout::relax);
        }
        layout.straighten();
    }

    /** Each pivot is the node farthest from those before it. Separate parts count as a little farther than any path. */
    private void choosePivots() {
        int[] nearest = new int[graph.size()];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        int apart = 2 + (int) Math.sqrt(graph.size());
        while (pivots.size() < Math.min(MAX_PIVOTS, graph.size())) {
            int pivot = IntStream.range(0, graph.size())
                    .reduce((best, node) -> nearest[node] > nearest[best] ? node : best)
                    .orElseThrow();
            int[] found = Arrays.stream(graph.distances(pivot))
                    .map(hops -> hops < 0 ? apart : hops)
                    .toArray();
            pivots.add(pivot);
            distances.add(found);
            Arrays.setAll(nearest, node -> Math.min(nearest[node], found[node]));
        }
    }

    /** Projects on the line between two far pivots, and on the line between the two that differ most across it. */
    private void start() {
        project(x, 0, 1, (pivot, node) -> squared(distances.get(pivot)[node]));
        Squares across = (pivot, node) -> squared(distances.get(pivot)[node]) - squared(x[pivots.get(pivot)] - x[node]);
        int first = farthest(0, across);
        project(y, first, farthest(first, across), across);
        // Nodes with the same distances must not start on the same spot.
        Random jitter = new Random(1);
        Arrays.setAll(y, node -> y[node] + 0.1 * jitter.nextDouble());
    }

    private void project(double[] axis, int from, int to, Squares squares) {
        double length = Math.sqrt(Math.max(1, squares.between(from, pivots.get(to))));
        Arrays.setAll(axis, node -> (squares.between(from, node) - squares.between(to, node)) / (2 * length));
    }

    private int farthest(int from, Squares squares) {
        return IntStream.range(0, pivots.size())
                .boxed()
                .max(Comparator.comparingDouble(pivot -> squares.between(from, pivots.get(pivot))))
                .orElseThrow();
    }

    /** Moves a node to the weighted mean of the places where its pivots and neighbours want it. */
    private void relax(int node) {
        double[] sums = new double[3];
        double share = (double) graph.size() / pivots.size();
        for (int i = 0; i < pivots.size(); i++) {
            int hops = distances.get(i)[node];
            if (hops > 1) {
                pull(node, pivots.get(i), hops, Math.min(share, hops) / squared(hops), sums);
            }
        }
        graph.neighbours(node).forEach(next -> pull(node, next, 1, 1, sums));
        x[node] = sums[0] / sums[2];
        y[node] = sums[1] / sums[2];
    }

    private void pull(int node, int other, int hops, double weight, double[] sums) {
        double dx = x[node] - x[other];
        double dy = y[node] - y[other];
        double stretch = hops / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        sums[0] += weight * (x[other] + stretch * dx);
        sums[1] += weight * (y[other] + stretch * dy);
        sums[2] += weight;
    }

    /** Turns the drawing so that links run along the axes as far as they can, and its longer side lies across. */
    private void straighten() {
        double sines = 0;
        double cosines = 0;
        for (NetworkGraph.Link link : graph.links()) {
            double angle = StrictMath.atan2(y[link.to()] - y[link.from()], x[link.to()] - x[link.from()]);
            sines += StrictMath.sin(4 * angle);
            cosines += StrictMath.cos(4 * angle);
        }
        turn(-StrictMath.atan2(sines, cosines) / 4);
        if (Placement.extent(y) > 1.1 * Placement.extent(x)) {
            turn(Math.PI / 2);
        }
        startWithFirstNode(x);
        startWithFirstNode(y);
    }

    private void turn(double angle) {
        double sine = StrictMath.sin(angle);
        double cosine = StrictMath.cos(angle);
        for (int node = 0; node < x.length; node++) {
            double across = cosine * x[node] - sine * y[node];
            y[node] = sine * x[node] + cosine * y[node];
            x[node] = across;
        }
    }

    private static void startWithFirstNode(double[] axis) {
        if (axis[0] > Arrays.stream(axis).average().orElse(0)) {
            Arrays.setAll(axis, node -> -axis[node]);
        }
    }

    private static double squared(double value) {
        return value * value;
    }

    /** The squared distance from a pivot, by its number, to a node. */
    private interface Squares {
        double between(int pivot, int node);
    }
}
