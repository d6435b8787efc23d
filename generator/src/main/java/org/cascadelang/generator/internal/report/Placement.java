package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Where the nodes of a diagram lie, in pixels. */
final class Placement {

    private static final double MAX_HEIGHT = 560;

    private static final double TOP = 36;

    private static final int ON_A_CIRCLE = 24;

    /** The room for a diagram. Text does not shrink with a page, so a narrow one needs a layout of its own. */
    enum Sheet {
        WIDE(990, 75, 12, 3),
        NARROW(450, 55, 5, 1.3);

        final double width;
        final double side;
        private final int inOneRow;
        private final double aspect;

        Sheet(double width, double side, int inOneRow, double aspect) {
            this.width = width;
            this.side = side;
            this.inOneRow = inOneRow;
            this.aspect = aspect;
        }
    }

    private final double[] x;
    private final double[] y;
    private final double spacing;

    /** Fits coordinates in which neighbours are about 1 apart. */
    private Placement(double[] across, double[] down, double widestSpacing, Sheet sheet) {
        double width = extent(across);
        spacing = Math.min(widestSpacing, Math.min((sheet.width - 2 * sheet.side) / width, MAX_HEIGHT / extent(down)));
        x = shifted(across, (sheet.width - spacing * width) / 2);
        y = shifted(down, TOP);
    }

    static Placement of(NetworkGraph graph, Sheet sheet) {
        double[] x = new double[graph.size()];
        double[] y = new double[graph.size()];
        NetworkGraph.Shape shape = graph.shape();
        if (shape == NetworkGraph.Shape.TREE) {
            TreeLayout.place(graph, x, y);
        } else if (shape == NetworkGraph.Shape.MESH) {
            MeshLayout.place(graph, x, y);
        } else if (shape == NetworkGraph.Shape.RING && graph.size() <= ON_A_CIRCLE) {
            circle(walk(graph), x, y);
        } else {
            meander(walk(graph), shape == NetworkGraph.Shape.RING, sheet, x, y);
        }
        return new Placement(x, y, (shape == NetworkGraph.Shape.CHAIN ? 2 : 1.2) * sheet.side, sheet);
    }

    double x(int node) {
        return x[node];
    }

    double y(int node) {
        return y[node];
    }

    /** Returns the usual distance between neighbours. */
    double spacing() {
        return spacing;
    }

    double height() {
        return extent(y) + 2 * TOP + 8;
    }

    static double extent(double[] values) {
        var range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private double[] shifted(double[] values, double start) {
        double least = Arrays.stream(values).min().orElse(0);
        return Arrays.stream(values)
                .map(value -> start + spacing * (value - least))
                .toArray();
    }

    /** Returns the nodes of chains or of a ring, in the order in which they are linked. */
    private static List<Integer> walk(NetworkGraph graph) {
        List<Integer> order = new ArrayList<>();
        boolean[] seen = new boolean[graph.size()];
        IntStream.range(0, graph.size())
                .boxed()
                .sorted(Comparator.comparing(node -> graph.neighbours(node).size() == 2))
                .forEach(start -> {
                    for (int node = start; !seen[node]; ) {
                        seen[node] = true;
                        order.add(node);
                        node = graph.neighbours(node).stream()
                                .filter(next -> !seen[next])
                                .findFirst()
                                .orElse(node);
                    }
                });
        return order;
    }

    private static void circle(List<Integer> order, double[] x, double[] y) {
        double radius = 0.5 / StrictMath.sin(Math.PI / order.size());
        for (int i = 0; i < order.size(); i++) {
            double angle = 2 * Math.PI * (i - 0.5) / order.size();
            x[order.get(i)] = 1.5 * radius * StrictMath.sin(angle);
            y[order.get(i)] = -radius * StrictMath.cos(angle);
        }
    }

    /** Rows that run to and fro. A ring has an even number, and its first and last reach out to close it on the left. */
    private static void meander(List<Integer> order, boolean closed, Sheet sheet, double[] x, double[] y) {
        int size = order.size();
        int rows = size <= sheet.inOneRow ? 1 : (int) Math.ceil(Math.sqrt(size / sheet.aspect) - 0.5);
        rows += closed ? rows % 2 : 0;
        int columns = (size + rows - 1) / rows;
        for (int row = 0; row < rows; row++) {
            int start = closed ? size * row / rows : columns * row;
            int count = closed ? size * (row + 1) / rows - start : columns;
            double stride = (columns - 1.0) / Math.max(1, count - 1);
            for (int i = 0; i < count && start + i < size; i++) {
                x[order.get(start + i)] = stride * (row % 2 == 0 ? i : count - 1 - i);
                y[order.get(start + i)] = row;
            }
        }
        if (closed) {
            x[order.get(0)] = -0.8;
            x[order.get(size - 1)] = -0.8;
        }
    }
}
