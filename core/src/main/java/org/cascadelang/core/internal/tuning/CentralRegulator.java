package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.outer;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;
import static org.cascadelang.core.internal.linalg.Dense.transpose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Riccati;
import org.cascadelang.core.internal.problem.Candidate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The best controller that reads every state and need prove nothing, by which a design's cost is measured.
 *
 * @param plant the one that it is for, with the discount
 * @param discount zero, unless there is no best controller without it
 * @param covariance {@code inv(P*) / n}, so that its own cost is 1. A singular P* is taken on its range
 */
record CentralRegulator(
        WeightedPlant plant,
        double discount,
        DMatrixRMaj gain,
        DMatrixRMaj costToGo,
        DMatrixRMaj covariance,
        int rank) {
    /**
     * An undamped motion that costs nothing, or that no actuator reaches, leaves the Riccati equation without a
     * stabilising solution. These shares of the fastest rate are then tried as a discount.
     */
    private static final double[] DISCOUNTS = {1e-9, 1e-7, 1e-5, 1e-3};

    /** A state whose cost-to-go the others explain to this share adds nothing to the range of P*. */
    private static final double DEPENDENT = 1e-14;

    private static final int WORTH_A_START = 100;

    /** Empty if no feedback stabilises the plant. */
    static Optional<CentralRegulator> of(WeightedPlant plant, Runnable poll) {
        Optional<CentralRegulator> found = discounted(plant, 0, poll);
        double rate = found.isPresent() ? 0 : rate(plant);
        for (int i = 0; found.isEmpty() && i < DISCOUNTS.length; i++) {
            found = discounted(plant, DISCOUNTS[i] * rate, poll);
        }
        return found;
    }

    /** Returns the speed of the best loop's fastest pole, or 1 if nothing moves. */
    private static double rate(WeightedPlant plant) {
        DMatrixRMaj reach = times(plant.b(), outer(Dense.inverseOrNaN(plant.r()), plant.b()));
        double rate = Riccati.speed(plant.a(), reach, plant.q());
        return rate > 0 ? rate : 1;
    }

    /** Starts from the cost-to-go of a good design, which saves more than half of the work. Empty if that does not settle. */
    static Optional<CentralRegulator> near(WeightedPlant plant, DMatrixRMaj costToGo, Runnable poll) {
        return plant.states() < WORTH_A_START
                ? Optional.empty()
                : Riccati.regulatorNear(plant.a(), plant.b(), plant.q(), plant.r(), costToGo, poll)
                        .map(best -> of(plant, 0, best));
    }

    private static Optional<CentralRegulator> discounted(WeightedPlant plant, double discount, Runnable poll) {
        WeightedPlant eased = plant.discounted(discount);
        return Riccati.regulator(eased.a(), eased.b(), eased.q(), eased.r(), poll)
                .map(best -> of(eased, discount, best));
    }

    private static CentralRegulator of(WeightedPlant plant, double discount, Riccati.Regulator best) {
        double[] costly = plant.costlyStates();
        DMatrixRMaj costToGo = Dense.congruent(costly, best.costToGo());
        DMatrixRMaj gain = best.gain().copy();
        CommonOps_DDRM.multCols(gain, costly);
        DMatrixRMaj root = pseudoInverseRoot(costToGo);
        DMatrixRMaj covariance = scaled(1.0 / Math.max(1, root.numRows), inner(root, root));
        return new CentralRegulator(plant, discount, gain, costToGo, covariance, root.numRows);
    }

    /** Returns a Z with a row for each direction of the range, and {@code Z P Z' = I}. */
    private static DMatrixRMaj pseudoInverseRoot(DMatrixRMaj p) {
        int n = p.numRows;
        double[] units = new double[n];
        Arrays.setAll(units, i -> p.get(i, i) > 0 ? 1 / Math.sqrt(p.get(i, i)) : 0);
        DMatrixRMaj unit = Dense.congruent(units, p);
        DMatrixRMaj range = Dense.pivotedRoot(unit, DEPENDENT);
        DMatrixRMaj root = range.numCols == n
                ? Dense.inverseOrNaN(range)
                : times(Dense.inverseOrNaN(inner(range, range)), transpose(range));
        CommonOps_DDRM.multCols(root, units);
        return root;
    }

    /** Returns this controller as the design of a lone subsystem. */
    Candidate candidate(String name, Matrix storage, OptionalDouble gamma) {
        Matrix k = Dense.toMatrix(gain);
        return new Candidate(
                List.of(storage), List.of(), k.isZero() ? List.of() : List.of(new Gain(name, name, k)), gamma);
    }
}
