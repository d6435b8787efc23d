package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.outer;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.scaled;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.problem.Claim;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;

/** The cost by which a window is tuned, and the easier ones that lead up to it where the start makes it infinite. */
final class WindowCost {
    /** The weight of initial states that the central controller pays nothing for. With none, their gains would run away. */
    private static final double UNWEIGHED = 1e-3;

    /** The discount, as a share of the fastest rate, under which a start with undamped motions gets its damping. */
    private static final double FIRST_DISCOUNT = 1e-3;

    private static final double UNDAMPED = 1e-10;

    private static final int MOST_EASIER_COSTS = 24;

    /** The steps by which the period and the delays are shortened, and the least share of them that is tried. */
    private static final double SHORTER = 0.85;

    private static final double SHORTEST = 1e-6;

    private final Region region;
    private final CentralRegulator central;
    private final DMatrixRMaj covariance;
    private final Optional<Timing> timing;

    private WindowCost(Region region, CentralRegulator central, DMatrixRMaj covariance) {
        this.region = region;
        this.central = central;
        this.covariance = covariance;
        timing = Timing.of(region.problem.network.design());
    }

    /** Empty if there is no central controller for the region. */
    static Optional<WindowCost> of(Iterate start, Region region, Runnable poll) {
        return CentralRegulator.of(region.plant(), poll)
                .map(central -> new WindowCost(region, central, covariance(start, region, central)));
    }

    private static DMatrixRMaj covariance(Iterate iterate, Region region, CentralRegulator central) {
        if (central.rank() == region.states()) {
            return central.covariance();
        }
        DMatrixRMaj fromWhite =
                region.blockDiagonal(node -> iterate.design(node).fromWhite());
        DMatrixRMaj everywhere = outer(fromWhite, fromWhite);
        double cost = Dense.dot(central.costToGo(), everywhere);
        return plus(central.covariance(), scaled(cost > 0 ? UNWEIGHED / cost : 1, everywhere));
    }

    CentralRegulator central() {
        return central;
    }

    StorageFit fit() {
        return new StorageFit(region, covariance);
    }

    /** Returns the cost of a design, which is infinite if the region is not stable under it. */
    double of(Iterate iterate) {
        LoopCost cost = timing.map(due -> sampled(central.plant(), due))
                .orElse(new ContinuousCost(central.plant(), covariance));
        return cost.at(region.gain(iterate)).map(LoopCost.Value::cost).orElse(Double.POSITIVE_INFINITY);
    }

    private LoopCost sampled(WeightedPlant plant, Timing when) {
        return SampledCost.of(plant, covariance, region.ownEntries(), when);
    }

    /** Lowers the cost in which the controls are dearer by this factor. */
    void minimise(Iterate iterate, double price, Consumer<LoopCost> descent) {
        WeightedPlant priced = central.plant().withControlsDearer(price);
        if (!Claim.of(region.problem.network.design()).isStrict()) {
            dampUndamped(region.gain(iterate), priced, descent);
        }
        timing.ifPresentOrElse(
                due -> approach(due, iterate, priced, descent),
                () -> descent.accept(new ContinuousCost(priced, covariance)));
    }

    private void dampUndamped(DMatrixRMaj k, WeightedPlant priced, Consumer<LoopCost> descent) {
        List<Complex_F64> poles = Spectrum.of(Sparse.of(priced.closedBy(k)));
        double rate = Spectrum.radius(poles);
        if (poles.stream().anyMatch(pole -> pole.real >= -UNDAMPED * rate)) {
            descent.accept(new ContinuousCost(priced.discounted(rate > 0 ? FIRST_DISCOUNT * rate : 1), covariance));
        }
    }

    /** Tunes for the longest share of the timing that the gains survive, which lets them survive a longer one. */
    private void approach(Timing due, Iterate iterate, WeightedPlant priced, Consumer<LoopCost> descent) {
        double reached = 0;
        for (int count = 0; count < MOST_EASIER_COSTS && reached < 1; count++) {
            DMatrixRMaj k = region.gain(iterate);
            double share = 1;
            LoopCost cost = sampled(priced, due);
            while (cost.at(k).isEmpty()) {
                share *= reached == 0 ? 0.5 : SHORTER;
                if (share <= Math.max(reached, SHORTEST)) {
                    return;
                }
                cost = sampled(priced, due.stretched(share));
            }
            descent.accept(cost);
            reached = share;
        }
    }
}
