package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Sparse symmetric elimination by least degree, which has no fill on chains and trees. Unlike a library's Cholesky
 * factorisation, it turns the first pivot that is not positive into a witness.
 */
final class SymmetricElimination {
    private final double[] diagonal;
    private final List<Map<Integer, Double>> rows = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();
    private final PriorityQueue<Long> waiting = new PriorityQueue<>();

    SymmetricElimination(int size) {
        diagonal = new double[size];
        for (int i = 0; i < size; i++) {
            rows.add(new HashMap<>(4));
        }
    }

    /** Adds to one entry, but not to its mirror image. */
    void add(int row, int column, double value) {
        if (row == column) {
            diagonal[row] += value;
        } else {
            rows.get(row).merge(column, value, Double::sum);
        }
    }

    /** Uses the matrix up, and returns an e with {@code e'N e <= 0} unless it is positive definite. */
    Optional<double[]> descent(Cancellation cancellation) {
        if (isDominant()) {
            return Optional.empty();
        }
        boolean[] done = new boolean[diagonal.length];
        for (int i = 0; i < diagonal.length; i++) {
            waiting.add(key(i));
        }
        while (!waiting.isEmpty()) {
            long key = waiting.remove();
            int pivot = (int) key;
            if (done[pivot] || key != key(pivot)) {
                continue;
            }
            if (diagonal[pivot] <= 0) {
                return Optional.of(witness(pivot));
            }
            cancellation.run();
            done[pivot] = true;
            eliminate(pivot);
        }
        return Optional.empty();
    }

    private boolean isDominant() {
        for (int i = 0; i < diagonal.length; i++) {
            double rest = diagonal[i];
            for (double value : rows.get(i).values()) {
                rest -= Math.abs(value);
            }
            if (rest <= 0) {
                return false;
            }
        }
        return true;
    }

    private long key(int row) {
        return (long) rows.get(row).size() << Integer.SIZE | row;
    }

    private void eliminate(int pivot) {
        Map<Integer, Double> row = rows.get(pivot);
        row.forEach((other, value) -> {
            double factor = value / diagonal[pivot];
            rows.get(other).remove(pivot);
            row.forEach((column, entry) -> add(other, column, -factor * entry));
            waiting.add(key(other));
        });
        order.add(pivot);
    }

    private double[] witness(int failed) {
        double[] e = new double[diagonal.length];
        e[failed] = 1;
        for (int step = order.size() - 1; step >= 0; step--) {
            int pivot = order.get(step);
            rows.get(pivot).forEach((column, value) -> e[pivot] -= value * e[column] / diagonal[pivot]);
        }
        return e;
    }
}
