package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.addAt;
import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.plusTranspose;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.sideBySide;
import static org.cascadelang.core.internal.linalg.Dense.times;

import org.cascadelang.core.internal.linalg.Balance;
import org.cascadelang.core.internal.linalg.Sparse;
import org.ejml.data.DMatrixRMaj;

/**
 * What a constant control does to a plant in some time, for {@code z = [x; u]} at the start.
 *
 * @param change z grows by {@code change z}. Apart from the identity, a slow mode keeps its digits
 * @param weight the cost of the interval is {@code z' weight z}
 */
record HeldInterval(DMatrixRMaj change, DMatrixRMaj weight) {
    /** The series are summed for a time in which the state changes by at most this share. */
    private static final double SHORT = 0.125;

    private static final int TERMS = 8;

    static HeldInterval of(WeightedPlant plant, double time) {
        int n = plant.states();
        int size = n + plant.controls();
        Sparse a = Sparse.of(plant.a());
        int doublings =
                Math.max(0, 1 + Math.getExponent(a.similar(Balance.scales(a)).norm() * time / SHORT));
        double step = Math.scalb(time, -doublings);
        DMatrixRMaj flow = new DMatrixRMaj(size, size);
        addAt(flow, 0, 0, scaled(step, sideBySide(plant.a(), plant.b())));
        DMatrixRMaj rate = new DMatrixRMaj(size, size);
        addAt(rate, 0, 0, scaled(step, plant.q()));
        addAt(rate, n, n, scaled(step, plant.r()));
        HeldInterval interval = bySeries(flow, rate);
        for (int i = 0; i < doublings; i++) {
            interval = interval.doubled();
        }
        return interval;
    }

    private static HeldInterval bySeries(DMatrixRMaj flow, DMatrixRMaj rate) {
        DMatrixRMaj change = flow;
        DMatrixRMaj weight = rate;
        for (int order = TERMS; order > 1; order--) {
            change = plus(flow, scaled(1.0 / order, times(flow, change)));
            weight = plus(rate, scaled(1.0 / order, plusTranspose(times(weight, flow))));
        }
        return new HeldInterval(change, weight);
    }

    private HeldInterval doubled() {
        DMatrixRMaj map = map();
        return new HeldInterval(
                plus(scaled(2, change), times(change, change)), plus(weight, inner(map, times(weight, map))));
    }

    /** Returns the matrix that takes z from the start to the end. */
    DMatrixRMaj map() {
        return plus(identity(change.numRows), change);
    }
}
