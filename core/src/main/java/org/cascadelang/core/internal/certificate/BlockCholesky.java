package org.cascadelang.core.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.cascadelang.core.internal.graph.EliminationTree;
import org.cascadelang.core.internal.graph.LeastDegree;
import org.cascadelang.core.internal.graph.UndirectedGraph;
import org.jspecify.annotations.Nullable;

/** A sparse symmetric matrix of blocks, one row and column of them for each cell, and the test of its sign. */
final class BlockCholesky {
    /** Each diagonal entry gives up this share of the sizes in its row: far more than rounding can have added. */
    private static final double ROUNDING = 1e-27;

    /** The block in the rows of one cell and the columns of another. Its transpose stands at the mirrored place. */
    record Entry(int row, int column, QuadMatrix block) {}

    /**
     * The outcome of an elimination.
     *
     * @param blocks the Schur complement of each cell, or with a failure, nothing useful
     * @param failure the cell whose pivot was not positive, or -1
     */
    record Pivots(List<QuadMatrix> blocks, int failure) {
        boolean arePositive() {
            return failure < 0;
        }
    }

    private final List<QuadMatrix> diagonal;
    private final List<Entry> entries;

    /**
     * Takes the blocks over.
     *
     * @param metric a matrix for each cell whose diagonal gives the units in which to spread rounding errors
     */
    BlockCholesky(List<QuadMatrix> diagonal, List<Entry> entries, List<QuadMatrix> metric) {
        this.diagonal = diagonal;
        this.entries = entries;
        double[][] allowances = new double[diagonal.size()][];
        for (int cell = 0; cell < allowances.length; cell++) {
            allowances[cell] = new double[diagonal.get(cell).rows];
            spread(diagonal.get(cell), metric.get(cell), metric.get(cell), allowances[cell], allowances[cell]);
        }
        for (Entry entry : entries) {
            int row = entry.row();
            int column = entry.column();
            spread(entry.block(), metric.get(row), metric.get(column), allowances[row], allowances[column]);
        }
        for (int cell = 0; cell < allowances.length; cell++) {
            for (int k = 0; k < allowances[cell].length; k++) {
                diagonal.get(cell).addToDiagonal(k, -ROUNDING * allowances[cell][k]);
            }
        }
    }

    /** Uses {@code 2 |e x y| <= |e| (t x^2 + y^2 / t)}, which holds for any positive t. */
    private static void spread(
            QuadMatrix block, QuadMatrix rowMetric, QuadMatrix columnMetric, double[] rows, double[] columns) {
        for (int i = 0; i < block.rows; i++) {
            for (int j = 0; j < block.columns; j++) {
                double ratio = Math.sqrt(rowMetric.get(i, i)) / Math.sqrt(columnMetric.get(j, j));
                ratio = ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
                rows[i] += block.size(i, j) * ratio;
                columns[j] += block.size(i, j) / ratio;
            }
        }
    }

    /** Returns whether one symmetric matrix is positive definite. */
    static boolean isPositive(QuadMatrix matrix) {
        QuadMatrix rows = new BlockCholesky(List.of(matrix.copy()), List.of(), List.of(matrix)).diagonal.get(0);
        return factor(rows, false);
    }

    /** Returns the smallest pivot of a positive definite matrix, which is at least its smallest eigenvalue. */
    static double leastPivot(QuadMatrix matrix) {
        QuadMatrix rows = matrix.copy();
        factor(rows, false);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rows.rows; k++) {
            least = Math.min(least, rows.get(k, k));
        }
        return least;
    }

    /** Returns an order with little fill. Either cell may be {@link LeastDegree#ANY}. */
    EliminationTree order(int first, int last) {
        UndirectedGraph graph = new UndirectedGraph(diagonal.size());
        entries.forEach(entry -> graph.join(entry.row(), entry.column()));
        return new EliminationTree(graph, LeastDegree.order(graph, first, last));
    }

    /**
     * Eliminates the form, in time linear in the cells of a chain or tree.
     *
     * @param includes the cells to take; the others count as zero
     * @param charge what to subtract from each diagonal entry of a cell first
     * @param semi whether a row that is exactly zero passes
     */
    Pivots eliminate(
            EliminationTree order, IntPredicate includes, IntToDoubleFunction charge, boolean semi, Runnable poll) {
        Panels panels = new Panels(order, includes);
        List<QuadMatrix> pivots = new ArrayList<>(diagonal);
        for (int position = 0; position < order.size(); position++) {
            poll.run();
            int cell = order.vertexAt(position);
            if (includes.test(cell)) {
                QuadMatrix panel = panels.at(position);
                for (int k = 0; k < panel.rows; k++) {
                    panel.addToDiagonal(k, -charge.applyAsDouble(cell));
                }
                pivots.set(cell, panel.block(0, 0, panel.rows, panel.rows));
                if (!factor(panel, semi)) {
                    return new Pivots(pivots, cell);
                }
                panels.passOn(position);
            }
        }
        return new Pivots(pivots, -1);
    }

    /** Eliminates within the rows of one cell, above the diagonal. The comparisons fail on NaN. */
    private static boolean factor(QuadMatrix panel, boolean semi) {
        for (int k = 0; k < panel.rows; k++) {
            panel.settleRow(k);
            if (panel.get(k, k) > 0 && Double.isFinite(panel.get(k, k))) {
                for (int i = k + 1; i < panel.rows; i++) {
                    panel.reduceRow(i, i, panel, k, i, i, panel.columns);
                }
            } else if (!semi || !isZeroFromDiagonal(panel, k)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isZeroFromDiagonal(QuadMatrix panel, int k) {
        for (int j = k; j < panel.columns; j++) {
            if (panel.get(k, j) != 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * For each position, the rows of its cell: the diagonal block, and then the blocks of the later cells. A panel lasts
     * only from its first use to its elimination.
     */
    private final class Panels {
        private final EliminationTree order;
        private final @Nullable QuadMatrix[] panels;
        private final int[][] starts;
        private final List<List<Entry>> entriesAt = new ArrayList<>();

        Panels(EliminationTree order, IntPredicate includes) {
            this.order = order;
            panels = new QuadMatrix[order.size()];
            starts = new int[order.size()][];
            for (int position = 0; position < panels.length; position++) {
                int[] later = order.later(position);
                starts[position] = new int[later.length + 1];
                starts[position][0] = own(position).rows;
                for (int j = 0; j < later.length; j++) {
                    starts[position][j + 1] = starts[position][j] + own(later[j]).rows;
                }
                entriesAt.add(new ArrayList<>(2));
            }
            for (Entry entry : entries) {
                if (includes.test(entry.row()) && includes.test(entry.column())) {
                    entriesAt
                            .get(Math.min(order.positionOf(entry.row()), order.positionOf(entry.column())))
                            .add(entry);
                }
            }
        }

        private QuadMatrix own(int position) {
            return diagonal.get(order.vertexAt(position));
        }

        QuadMatrix at(int position) {
            QuadMatrix panel = panels[position];
            if (panel == null) {
                panel = new QuadMatrix(own(position).rows, starts[position][order.later(position).length])
                        .add(1, 0, 0, own(position));
                for (Entry entry : entriesAt.get(position)) {
                    int row = order.positionOf(entry.row());
                    int column = order.positionOf(entry.column());
                    panel.add(
                            1,
                            0,
                            start(position, Math.max(row, column)),
                            row < column ? entry.block() : entry.block().transpose());
                }
                panels[position] = panel;
            }
            return panel;
        }

        private int start(int position, int other) {
            return position == other ? 0 : starts[position][Arrays.binarySearch(order.later(position), other)];
        }

        /** Subtracts what a factored panel takes from the later ones. */
        void passOn(int position) {
            QuadMatrix source = at(position);
            panels[position] = null;
            int[] later = order.later(position);
            int[] from = starts[position];
            for (int a = 0; a < later.length; a++) {
                QuadMatrix target = at(later[a]);
                for (int b = a; b < later.length; b++) {
                    int left = start(later[a], later[b]);
                    for (int k = 0; k < source.rows; k++) {
                        for (int i = 0; i < target.rows; i++) {
                            target.reduceRow(i, left, source, k, from[a] + i, from[b], from[b + 1]);
                        }
                    }
                }
            }
        }
    }
}
