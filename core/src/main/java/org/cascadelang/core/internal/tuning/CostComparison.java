package org.cascadelang.core.internal.tuning;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.ejml.data.DMatrixRMaj;

/** Measures the cost of a whole loop, with its integrals and estimates, against that of the best central controller. */
public final class CostComparison {
    private CostComparison() {}

    /**
     * Returns {@code tr(P inv(P*)) / n} in continuous time. Empty if no feedback stabilises the plant, if nothing costs
     * anything, or if the loop's cost is not finite.
     *
     * @param weighted the plant with its integrals as states, and the cost; it {@link CentralDesign#isWithinReach}
     * @param estimated for each controller with estimates, the T for which they start at {@code T x}
     */
    public static OptionalDouble ratio(
            Network weighted, ClosedLoop loop, Map<String, Matrix> estimated, Runnable poll) {
        WeightedPlant plant = CentralDesign.plantOf(weighted);
        int[] inner = ClosedLoop.offsets(weighted, Subsystem::states);
        int[] outer = loop.layout().stateOffsets();
        Sparse.Builder picking = new Sparse.Builder(plant.states(), loop.states());
        Sparse.Builder starting = new Sparse.Builder(loop.states(), plant.states());
        for (Subsystem own : weighted.subsystems()) {
            int i = weighted.indexOf(own.name());
            picking.addIdentity(inner[i], outer[i], own.states());
            starting.addIdentity(outer[i], inner[i], own.states());
            starting.add(outer[i] + own.states(), inner[i], estimated.getOrDefault(own.name(), Matrix.zeros(0, 0)));
        }
        Sparse controls =
                Sparse.picking(loop.layout().controls(), loop.controls()).times(loop.k());
        DMatrixRMaj weight = Dense.plus(through(picking.build(), plant.q()), through(controls, plant.r()));
        DoubleFunction<Optional<DMatrixRMaj>> costToGo = discount -> ContinuousCost.stable(loop.f()
                        .minus(Sparse.identity(loop.states()).times(discount))
                        .dense())
                .map(equations -> through(starting.build(), equations.observability(weight)));
        Optional<DMatrixRMaj> ours = costToGo.apply(0);
        return ours
                .flatMap(start -> CentralRegulator.near(plant, start, poll))
                .or(() -> CentralRegulator.of(plant, poll))
                .filter(central -> central.rank() > 0)
                .flatMap(central -> (central.discount() == 0 ? ours : costToGo.apply(central.discount()))
                        .map(p -> Dense.dot(p, central.covariance())))
                .stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .findFirst();
    }

    /** Returns {@code M' W M} for a symmetric W. */
    private static DMatrixRMaj through(Sparse m, DMatrixRMaj w) {
        Sparse back = m.transpose();
        return Dense.scaled(0.5, Dense.plusTranspose(back.times(Dense.transpose(back.times(w)))));
    }
}
