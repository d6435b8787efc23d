package org.cascadelang.core.internal.analysis.simulation;

import java.util.HashMap;
import java.util.Map;
import org.cascadelang.core.internal.linalg.Exponential;
import org.cascadelang.core.internal.linalg.Sparse;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Steps a small system with its matrix exponential, at a cost that neither stiffness nor a short period affects. */
final class DensePropagator implements Propagator {
    private static final int CACHED = 16;

    private final AugmentedSystem system;
    private final Map<Double, DMatrixRMaj> steps = new HashMap<>();
    private final Map<Long, DMatrixRMaj> leaps = new HashMap<>();

    DensePropagator(AugmentedSystem system) {
        this.system = system;
    }

    @Override
    public double[] advance(double[] z, double time) {
        return apply(step(time), z);
    }

    @Override
    public double[] advancePeriods(double[] z, double period, long count) {
        return apply(leaps.computeIfAbsent(count, key -> leap(period, count)), z);
    }

    /** Returns {@code exp(M time) - I}. */
    private DMatrixRMaj step(double time) {
        if (steps.size() > CACHED) {
            steps.clear();
        }
        Sparse m = system.matrix();
        return steps.computeIfAbsent(time, key -> Exponential.minusIdentity(m, Sparse.zeros(m.rows(), 0), time));
    }

    /** Returns {@code (S exp(M period))^count - I} for the sampling S, by squaring. */
    private DMatrixRMaj leap(double period, long count) {
        Sparse jump = system.sampling().minus(Sparse.identity(system.matrix().rows()));
        DMatrixRMaj power = composed(jump.dense(), step(period));
        DMatrixRMaj product = power.createLike();
        for (long left = count; left > 0; left /= 2) {
            product = left % 2 == 1 ? composed(power, product) : product;
            power = left > 1 ? Exponential.doubled(power) : power;
        }
        return product;
    }

    /** Returns {@code (I + second) (I + first) - I}. */
    private static DMatrixRMaj composed(DMatrixRMaj second, DMatrixRMaj first) {
        DMatrixRMaj sum = CommonOps_DDRM.add(first, second, null);
        CommonOps_DDRM.multAdd(second, first, sum);
        return sum;
    }

    private static double[] apply(DMatrixRMaj increment, double[] z) {
        DMatrixRMaj column = DMatrixRMaj.wrap(z.length, 1, z);
        DMatrixRMaj next = CommonOps_DDRM.mult(increment, column, null);
        CommonOps_DDRM.addEquals(next, column);
        return next.data;
    }
}
