package org.cascadelang.core.internal.lmi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cascadelang.core.internal.lmi.Inequality.Term;
import org.ejml.data.DMatrixRMaj;

/**
 * The linear part {@code A(y)} of an inequality, as a list of dyads {@code weight y_j (u v' + v u')} whose vectors
 * come from one short list. An entry of the Newton matrix then costs a few products, whatever the inequality's size.
 */
final class Coefficients {
    final int size;
    final double[][] vectors;

    /** Each vector is zero outside {@code from} (inclusive) to {@code to} (exclusive). */
    private final int[] from;

    private final int[] to;

    /** The variables that occur, ascending. */
    final int[] variables;

    /** The dyads of {@code variables[i]} run from {@code starts[i]} to {@code starts[i + 1]}. */
    final int[] starts;

    final int[] left;
    final int[] right;
    final double[] weights;
    private int dyads;

    Coefficients(Inequality inequality) {
        size = inequality.size;
        vectors = inequality.vectors.toArray(new double[0][]);
        from = new int[vectors.length];
        to = new int[vectors.length];
        for (int k = 0; k < vectors.length; k++) {
            findSupport(k);
        }
        List<Term> terms = new ArrayList<>(inequality.terms);
        terms.sort(Comparator.comparingInt(term -> term.unknown().offset));
        int mostDyads = 0;
        int variableCount = 0;
        for (int t = 0; t < terms.size(); t++) {
            Unknown unknown = terms.get(t).unknown();
            mostDyads += unknown.rows * unknown.columns;
            variableCount += t > 0 && terms.get(t - 1).unknown().id == unknown.id ? 0 : unknown.size();
        }
        variables = new int[variableCount];
        starts = new int[variableCount + 1];
        left = new int[mostDyads];
        right = new int[mostDyads];
        weights = new double[mostDyads];
        int listed = 0;
        for (int first = 0, end = 0; first < terms.size(); first = end) {
            Unknown unknown = terms.get(first).unknown();
            while (end < terms.size() && terms.get(end).unknown().id == unknown.id) {
                end++;
            }
            for (int i = 0; i < unknown.rows; i++) {
                for (int j = 0; j < (unknown.symmetric ? i + 1 : unknown.columns); j++) {
                    for (int t = first; t < end; t++) {
                        addDyads(terms.get(t), i, j);
                    }
                    variables[listed++] = unknown.variable(i, j);
                    starts[listed] = dyads;
                }
            }
        }
    }

    private void findSupport(int k) {
        to[k] = size;
        while (to[k] > 0 && vectors[k][to[k] - 1] == 0) {
            to[k]--;
        }
        while (from[k] < to[k] && vectors[k][from[k]] == 0) {
            from[k]++;
        }
    }

    private void addDyads(Term term, int i, int j) {
        int u = term.left().first;
        int v = term.right().first;
        boolean mirrored = term.unknown().symmetric && i != j;
        addDyad(mirrored && u == v ? 2 * term.weight() : term.weight(), u + i, v + j);
        if (mirrored && u != v) {
            addDyad(term.weight(), u + j, v + i);
        }
    }

    private void addDyad(double weight, int u, int v) {
        if (from[u] == to[u] || from[v] == to[v]) {
            return;
        }
        left[dyads] = u;
        right[dyads] = v;
        weights[dyads++] = weight;
    }

    /** Sets {@code result} to {@code A(y)}. */
    void apply(double[] y, DMatrixRMaj result, double[][] scratch) {
        for (int k = 0; k < vectors.length; k++) {
            Arrays.fill(scratch[k], 0, size, 0);
        }
        for (int i = 0; i < variables.length; i++) {
            for (int t = starts[i]; t < starts[i + 1]; t++) {
                double amount = weights[t] * y[variables[i]];
                double[] u = vectors[left[t]];
                double[] sum = scratch[right[t]];
                for (int r = from[left[t]], end = to[left[t]]; r < end; r++) {
                    sum[r] += amount * u[r];
                }
            }
        }
        double[] entries = result.data;
        result.zero();
        for (int k = 0; k < vectors.length; k++) {
            double[] sum = scratch[k];
            for (int r = from[k]; r < to[k]; r++) {
                double factor = vectors[k][r];
                for (int c = 0, at = r * size; c < size; c++) {
                    entries[at + c] += factor * sum[c];
                }
            }
        }
        for (int r = 0; r < size; r++) {
            for (int c = 0; c <= r; c++) {
                double both = entries[r * size + c] + entries[c * size + r];
                entries[r * size + c] = both;
                entries[c * size + r] = both;
            }
        }
    }

    /** For a symmetric M, sets {@code images[k]} to {@code M v_k}, and {@code gram[k][l]} to {@code v_k' M v_l}. */
    void project(DMatrixRMaj m, double[][] images, double[][] gram) {
        double[] entries = m.data;
        for (int k = 0; k < vectors.length; k++) {
            double[] vector = vectors[k];
            double[] image = images[k];
            int first = from[k];
            int end = to[k];
            for (int c = 0; c < size; c++) {
                double sum = 0;
                for (int r = first, at = c * size; r < end; r++) {
                    sum += entries[at + r] * vector[r];
                }
                image[c] = sum;
            }
            for (int l = 0; l <= k; l++) {
                double[] other = images[l];
                double sum = 0;
                for (int r = first; r < end; r++) {
                    sum += other[r] * vector[r];
                }
                gram[k][l] = sum;
                gram[l][k] = sum;
            }
        }
    }
}
