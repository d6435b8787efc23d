package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Lyapunov;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;

/** The cost of a control that acts at once and without a break. */
record ContinuousCost(WeightedPlant plant, DMatrixRMaj covariance) implements LoopCost {
    /** Beside the fastest pole, a real part within this of zero may have either sign. */
    private static final double MARGINAL = 1e-14;

    @Override
    public Optional<Value> at(DMatrixRMaj k) {
        return stable(plant.closedBy(k)).flatMap(loop -> {
            // F'P + PF = -(Q + K'RK)
            DMatrixRMaj rk = times(plant.r(), k);
            DMatrixRMaj p = loop.observability(plus(plant.q(), inner(k, rk)));
            double cost = Dense.dot(p, covariance);
            return cost >= 0 && Double.isFinite(cost)
                    ? Optional.of(new Value(cost, () -> expansion(loop, plus(rk, inner(plant.b(), p)))))
                    : Optional.empty();
        });
    }

    private Expansion expansion(Lyapunov loop, DMatrixRMaj residual) {
        // FS + SF' = -Sigma, and the slope is (RK + B'P) S
        DMatrixRMaj s = loop.controllability(covariance);
        return new Expansion(times(residual, s), plant.r(), s);
    }

    /** Returns the equations of a matrix whose poles are all left of the axis by more than rounding. */
    static Optional<Lyapunov> stable(DMatrixRMaj f) {
        if (!Dense.isFinite(f)) {
            return Optional.empty();
        }
        Lyapunov loop = Lyapunov.of(f);
        List<Complex_F64> poles = loop.eigenvalues();
        double edge = -MARGINAL * Spectrum.radius(poles);
        return poles.stream().allMatch(pole -> pole.real < edge) ? Optional.of(loop) : Optional.empty();
    }
}
