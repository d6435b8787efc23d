package org.cascadelang.core.internal.analysis.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.SparseLu;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * Steps a large system in linear memory. With {@code S = inv(I - M time / p)} and the Laguerre polynomials L,
 *
 * <pre>exp(M time) z = S sum over k of L_k(p) (I - S)^k z</pre>
 *
 * <p>A step is halved until the sum converges. That depends on the modes that are excited in z and not on the norm of M,
 * so a stiff plant takes long steps as soon as its fast modes have died out.
 */
final class SparsePropagator implements Propagator {
    private static final double POLE = 8;
    private static final int MAX_TERMS = 32;
    private static final double TOLERANCE = 1e-12;
    private static final int CACHED = 64;

    private final AugmentedSystem system;
    private final Monitor monitor;
    private final Map<Double, Optional<SparseLu>> factors = new HashMap<>();

    SparsePropagator(AugmentedSystem system, Monitor monitor) {
        this.system = system;
        this.monitor = monitor;
    }

    @Override
    public double[] advance(double[] z, double time) {
        Cancellation.poll(monitor);
        DMatrixRMaj column = DMatrixRMaj.wrap(z.length, 1, z);
        if (MatrixFeatures_DDRM.hasUncountable(column)) {
            return z;
        }
        return factored(time)
                .flatMap(shifted -> series(shifted, column))
                .orElseGet(() -> advance(advance(z, time / 2), time / 2));
    }

    @Override
    public double[] advancePeriods(double[] z, double period, long count) {
        double[] next = z;
        for (long i = 0; i < count; i++) {
            next = system.sampling().times(advance(next, period));
        }
        return next;
    }

    private Optional<SparseLu> factored(double time) {
        if (factors.size() > CACHED) {
            factors.clear();
        }
        Sparse m = system.matrix();
        return factors.computeIfAbsent(
                time, key -> SparseLu.of(Sparse.identity(m.rows()).minus(m.times(time / POLE))));
    }

    private static Optional<double[]> series(SparseLu shifted, DMatrixRMaj z) {
        double negligible = Math.max(TOLERANCE * CommonOps_DDRM.elementMaxAbs(z), Double.MIN_NORMAL);
        DMatrixRMaj term = z.copy();
        DMatrixRMaj sum = z.createLike();
        double previous = 0;
        double laguerre = 1;
        for (int k = 0; k < MAX_TERMS; k++) {
            DMatrixRMaj solved = shifted.solve(term);
            CommonOps_DDRM.addEquals(sum, laguerre, solved);
            CommonOps_DDRM.subtractEquals(term, solved);
            if (!(CommonOps_DDRM.elementMaxAbs(term) > negligible) || MatrixFeatures_DDRM.hasUncountable(sum)) {
                return Optional.of(sum.data);
            }
            double next = ((2 * k + 1 - POLE) * laguerre - k * previous) / (k + 1);
            previous = laguerre;
            laguerre = next;
        }
        return Optional.empty();
    }
}
