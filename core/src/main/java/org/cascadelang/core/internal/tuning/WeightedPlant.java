package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.minus;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.linalg.StrongComponents;
import org.ejml.data.DMatrixRMaj;

/** A plant {@code dx/dt = A x + B u} with the cost {@code x'Qx + u'Ru}, as dense matrices in the units of the file. */
record WeightedPlant(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj q, DMatrixRMaj r) {
    int states() {
        return b.numRows;
    }

    int controls() {
        return b.numCols;
    }

    /** Returns {@code F = A + B K}. */
    DMatrixRMaj closedBy(DMatrixRMaj k) {
        return plus(a, times(b, k));
    }

    /** Returns the plant whose cost is ours with the factor {@code exp(-2 rate t)}. */
    WeightedPlant discounted(double rate) {
        return new WeightedPlant(minus(a, scaled(rate, identity(states()))), b, q, r);
    }

    /**
     * Returns 1 for each state that the best controller pays for, and 0 for one that drives nothing which has a weight or
     * fails to die out. Rounding would leave such a state a tiny cost, and no unit tells that from a true one.
     */
    double[] costlyStates() {
        double[] costly = new double[states()];
        Arrays.setAll(costly, i -> q.get(i, i) > 0 ? 1 : 0);
        if (Arrays.stream(costly).allMatch(each -> each > 0)) {
            return costly;
        }
        Sparse flow = Sparse.of(a);
        spread(flow.transpose(), costly);
        int[] rest = IntStream.range(0, states()).filter(i -> costly[i] == 0).toArray();
        Sparse unseen = flow.select(rest);
        for (int[] group : StrongComponents.of(unseen)) {
            if (Spectrum.of(unseen.select(group)).stream().anyMatch(pole -> pole.real >= 0)) {
                costly[rest[group[0]]] = 1;
            }
        }
        spread(flow.transpose(), costly);
        return costly;
    }

    /** Marks each state that drives a marked one. */
    private static void spread(Sparse drivers, double[] marks) {
        Deque<Integer> waiting = new ArrayDeque<>();
        IntStream.range(0, marks.length).filter(i -> marks[i] > 0).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            drivers.forEachIn(waiting.remove(), (driver, driven, value) -> {
                if (value != 0 && marks[driver] == 0) {
                    marks[driver] = 1;
                    waiting.add(driver);
                }
            });
        }
    }

    WeightedPlant withControlsDearer(double factor) {
        return new WeightedPlant(a, b, q, scaled(factor, r));
    }
}
