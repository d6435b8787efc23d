package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.addAt;
import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.minus;
import static org.cascadelang.core.internal.linalg.Dense.outer;
import static org.cascadelang.core.internal.linalg.Dense.part;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.plusTranspose;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.Optional;
import java.util.function.Supplier;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The cost of a control that is computed once a period, acts after a delay, and is held. It grows without bound as the
 * sampled loop nears instability, so a design that is tuned to it keeps its distance.
 *
 * <p>The loop's state is x, the control that is still acting, and a queue of controls that wait. A sample adds the
 * terms {@code K x} to the queue: {@code z = G state}. One period then costs {@code z'Wz} and leads to {@code Psi z}.
 */
final class SampledCost implements LoopCost {
    private final int n;
    private final int p;
    private final int size;
    private final DMatrixRMaj isOwn;
    private final int ownPlace;
    private final int linkPlace;
    private final DMatrixRMaj covariance;
    private final DMatrixRMaj weight;
    private final DMatrixRMaj advance;

    private SampledCost(WeightedPlant plant, DMatrixRMaj initial, DMatrixRMaj isOwn, Timing timing, int age) {
        this.isOwn = isOwn;
        n = plant.states();
        p = plant.controls();
        double offset = timing.offset();
        int queue = offset > 0 ? n + p : n;
        ownPlace = queue + p * timing.wholePeriods();
        linkPlace = ownPlace + p * age;
        size = linkPlace;
        covariance = new DMatrixRMaj(size, size);
        addAt(covariance, 0, 0, initial);
        weight = new DMatrixRMaj(size + p, size + p);
        DMatrixRMaj x = part(identity(size + p), 0, 0, n, size + p);
        if (offset > 0) {
            x = hold(HeldInterval.of(plant, offset), x, n);
        }
        advance = new DMatrixRMaj(size, size + p);
        addAt(advance, 0, 0, hold(HeldInterval.of(plant, timing.period() - offset), x, queue));
        addAt(advance, n, n + p, identity(size - n));
    }

    /**
     * Returns the cost, which with a link delay is the mean of that with the freshest and the oldest values.
     *
     * @param isOwn 1 for each entry of K that reads its own subsystem, and 0 for the others
     */
    static LoopCost of(WeightedPlant plant, DMatrixRMaj covariance, DMatrixRMaj isOwn, Timing timing) {
        LoopCost fresh = new SampledCost(plant, covariance, isOwn, timing, 0);
        if (timing.age() == 0) {
            return fresh;
        }
        LoopCost old = new SampledCost(plant, covariance, isOwn, timing, timing.age());
        return k -> old.at(k).flatMap(one -> fresh.at(k).map(other -> mean(one, other)));
    }

    private static Value mean(Value one, Value other) {
        return new Value((one.cost() + other.cost()) / 2, () -> {
            Expansion a = one.expansion().get();
            Expansion b = other.expansion().get();
            return new Expansion(mean(a.slope(), b.slope()), mean(a.left(), b.left()), mean(a.right(), b.right()));
        });
    }

    private static DMatrixRMaj mean(DMatrixRMaj a, DMatrixRMaj b) {
        return scaled(0.5, plus(a, b));
    }

    /** Adds the cost of holding the control at this place of z. Takes and returns x as a function of z. */
    private DMatrixRMaj hold(HeldInterval interval, DMatrixRMaj x, int place) {
        DMatrixRMaj start = new DMatrixRMaj(n + p, size + p);
        addAt(start, 0, 0, x);
        addAt(start, n, place, identity(p));
        addAt(weight, 0, 0, inner(start, times(interval.weight(), start)));
        return part(times(interval.map(), start), 0, 0, n, size + p);
    }

    @Override
    public Optional<Value> at(DMatrixRMaj k) {
        DMatrixRMaj own = CommonOps_DDRM.elementMult(isOwn, k, null);
        DMatrixRMaj g = CommonOps_DDRM.identity(size + p, size);
        addAt(g, ownPlace, 0, own);
        addAt(g, linkPlace, 0, minus(k, own));
        // With N = inv(Phi + I), the matrix (Phi - I) N turns the discrete Lyapunov equations into continuous ones.
        DMatrixRMaj phi = times(advance, g);
        DMatrixRMaj inverse = Dense.inverseOrNaN(plus(phi, identity(size)));
        return ContinuousCost.stable(times(minus(phi, identity(size)), inverse)).flatMap(loop -> {
            DMatrixRMaj gn = times(g, inverse);
            DMatrixRMaj costToGo = loop.observability(plusTranspose(inner(gn, times(weight, gn))));
            double cost = Dense.dot(costToGo, covariance);
            Supplier<Expansion> expansion = () -> expansion(
                    g, costToGo, loop.controllability(plusTranspose(outer(times(inverse, covariance), inverse))));
            return cost >= 0 && Double.isFinite(cost) ? Optional.of(new Value(cost, expansion)) : Optional.empty();
        });
    }

    private Expansion expansion(DMatrixRMaj g, DMatrixRMaj costToGo, DMatrixRMaj s) {
        DMatrixRMaj ahead = plus(weight, inner(advance, times(costToGo, advance)));
        DMatrixRMaj all = times(times(ahead, g), s);
        DMatrixRMaj link = part(all, linkPlace, 0, p, n);
        DMatrixRMaj own = CommonOps_DDRM.elementMult(isOwn, minus(part(all, ownPlace, 0, p, n), link), null);
        return new Expansion(plus(link, own), part(ahead, ownPlace, ownPlace, p, p), part(s, 0, 0, n, n));
    }
}
