package org.cascadelang.core.internal.lmi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cascadelang.core.internal.graph.EliminationTree;
import org.cascadelang.core.internal.graph.LeastDegree;
import org.cascadelang.core.internal.graph.UndirectedGraph;

/**
 * The positive definite equations of a Newton step, solved by a sparse Cholesky factorisation. Two unknowns meet only
 * where they share an inequality, so a chain of inequalities costs time and memory linear in its length.
 */
final class NewtonSystem {
    /** Up to this many variables, or unknowns, finding the sparsity costs more than it saves. */
    private static final int DENSE_VARIABLES = 48;

    private static final int DENSE_UNKNOWNS = 12;

    private final List<CholeskyPanel> panels = new ArrayList<>();
    private final CholeskyPanel[] panelOf;
    private final double[] diagonal;
    private final double[] update;

    /** Gives each unknown its offset, in the order of elimination. */
    NewtonSystem(Lmi lmi) {
        int variables = 0;
        for (Unknown unknown : lmi.unknowns) {
            unknown.offset = variables;
            variables += unknown.size();
        }
        panelOf = new CholeskyPanel[variables];
        diagonal = new double[variables];
        if (variables <= DENSE_VARIABLES || lmi.unknowns.size() <= DENSE_UNKNOWNS) {
            addPanel(0, variables, List.of());
        } else {
            layOut(lmi);
        }
        int widest = 0;
        for (CholeskyPanel panel : panels) {
            widest = Math.max(widest, panel.columns.length);
        }
        update = new double[widest];
    }

    private void layOut(Lmi lmi) {
        UndirectedGraph graph = new UndirectedGraph(lmi.unknowns.size());
        for (Inequality inequality : lmi.inequalities) {
            graph.joinAll(inequality.terms.stream()
                    .mapToInt(term -> term.unknown().id)
                    .toArray());
        }
        EliminationTree elimination = new EliminationTree(graph, LeastDegree.order(graph));
        Unknown[] ordered = new Unknown[graph.size()];
        for (int position = 0, offset = 0; position < ordered.length; position++) {
            ordered[position] = lmi.unknowns.get(elimination.vertexAt(position));
            ordered[position].offset = offset;
            offset += ordered[position].size();
        }
        for (int position = 0, first = 0; position < ordered.length; position++) {
            int[] later = elimination.later(position);
            boolean sharesColumnsWithNext = later.length > 0
                    && later[0] == position + 1
                    && later.length == elimination.later(position + 1).length + 1;
            if (!sharesColumnsWithNext) {
                int end = ordered[position].offset + ordered[position].size();
                addPanel(
                        first,
                        end,
                        Arrays.stream(later).mapToObj(at -> ordered[at]).toList());
                first = end;
            }
        }
    }

    private void addPanel(int first, int end, List<Unknown> beyond) {
        int width = end - first;
        for (Unknown unknown : beyond) {
            width += unknown.size();
        }
        int[] columns = new int[width];
        int count = 0;
        for (int variable = first; variable < end; variable++) {
            columns[count++] = variable;
        }
        for (Unknown unknown : beyond) {
            for (int i = 0; i < unknown.size(); i++) {
                columns[count++] = unknown.offset + i;
            }
        }
        CholeskyPanel panel = new CholeskyPanel(columns, end - first);
        panels.add(panel);
        Arrays.fill(panelOf, first, end, panel);
    }

    int size() {
        return panelOf.length;
    }

    /** Sets the matrix to this diagonal. */
    void reset(double[] entries) {
        for (CholeskyPanel panel : panels) {
            panel.clear();
            for (int r = 0; r < panel.rows.length; r++) {
                panel.rows[r][r] = entries[panel.columns[r]];
            }
        }
    }

    /** Adds {@code values[first..]} to the row of {@code variables[first]}, at those variables, and zeroes them. */
    void takeRow(int[] variables, int first, double[] values) {
        panelOf[variables[first]].take(variables, first, values);
    }

    /** Replaces the matrix by its Cholesky factor. */
    void factor(Runnable poll) {
        for (CholeskyPanel panel : panels) {
            for (int r = 0; r < panel.rows.length; r++) {
                diagonal[panel.columns[r]] = panel.rows[r][r];
            }
        }
        for (CholeskyPanel panel : panels) {
            poll.run();
            panel.factor(diagonal, poll);
            for (int column = panel.rows.length; column < panel.columns.length; column++) {
                panel.subtractProducts(update, column, 0, panel.rows.length);
                takeRow(panel.columns, column, update);
            }
        }
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] x) {
        for (CholeskyPanel panel : panels) {
            panel.substituteForwards(x);
        }
        for (int i = panels.size() - 1; i >= 0; i--) {
            panels.get(i).substituteBackwards(x);
        }
    }
}
