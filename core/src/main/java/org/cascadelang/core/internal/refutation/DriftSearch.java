package org.cascadelang.core.internal.refutation;

import java.util.List;
import org.cascadelang.core.Network;
import org.cascadelang.core.Signals;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.refutation.check.ExactPlant;
import org.cascadelang.core.internal.refutation.check.RefutationChecker;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Looks for two integrators in a row that no actuator reaches. The tolerance of {@code passive} covers such a drift where
 * the subsystem has a rate, so this is asked only once no certificate has been found.
 */
public final class DriftSearch {
    /** The fractions of a larger null space take too long. */
    private static final int MOST_STATES = 20;

    private DriftSearch() {}

    public static List<ProvedObstruction> find(Network network, Cancellation cancellation) {
        ExactPlant plant = new ExactPlant(network);
        FoundObstructions found =
                new FoundObstructions(() -> new RefutationChecker(network, cancellation), cancellation);
        for (int i : IndexLists.where(network.subsystems().size(), index -> plant.states(index) <= MOST_STATES)) {
            found.attempt(() -> blame(plant, i, network.subsystems().get(i).signals(), found));
        }
        return found.all();
    }

    private static void blame(ExactPlant plant, int i, Signals names, FoundObstructions found) {
        List<Integer> own = List.of(i);
        ScalarMatrix<Rational> f = plant.flow(own, own);
        ScalarMatrix<Rational> inputs = ScalarMatrix.sideBySide(
                f.rows(), List.of(plant.freeActuators(own), plant.flow(own, plant.drivers(own))), Rational::of);
        ScalarMatrix<Rational> mixes = ScalarMatrix.sideBySide(
                        f.rows(), List.of(f.times(f), inputs, f.times(inputs)), Rational::of)
                .leftNullSpace();
        for (int row = 0; row < mixes.rows() && !found.isBlamed(i); row++) {
            ScalarMatrix<Rational> mix = mixes.pickRows(List.of(row));
            found.offer(
                    new Witness.Drift(i, mix),
                    new Obstruction.Drift(
                            i, mix.usedColumns().stream().map(names::state).toList()));
        }
    }
}
