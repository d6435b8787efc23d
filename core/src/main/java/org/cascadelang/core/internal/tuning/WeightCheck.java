package org.cascadelang.core.internal.tuning;

import java.util.List;
import java.util.stream.Stream;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.GainStructure;
import org.ejml.data.DMatrixRMaj;

/** Finds the weights that make no cost. A file's are checked at their place, so this guards the callers of the library. */
public final class WeightCheck {
    /** Relative to the diagonal, and more than a file is allowed. */
    private static final double ROUNDING = 1e-9;

    private WeightCheck() {}

    /** Returns the subsystems with a weight that is not symmetric, or not definite enough, or with free gains and no Ru. */
    public static List<String> faulty(Network network) {
        if (!network.hasCost()) {
            return List.of();
        }
        GainStructure structure = new GainStructure(network);
        return network.subsystems().stream()
                .filter(own -> !own.cost().map(WeightCheck::isSound).orElse(true)
                        || (lacksRu(own) && structure.hasFreeGain(network.indexOf(own.name()))))
                .map(Subsystem::name)
                .toList();
    }

    /** Returns whether a subsystem has an actuator whose effort has no price. */
    public static boolean lacksRu(Subsystem own) {
        return !own.bu().isZero() && own.cost().flatMap(Cost::ru).isEmpty();
    }

    private static boolean isSound(Cost cost) {
        return Stream.concat(cost.qx().stream(), cost.qz().stream()).allMatch(weight -> isPositive(weight, ROUNDING))
                && cost.ru().stream().allMatch(weight -> isPositive(weight, 0));
    }

    private static boolean isPositive(Matrix weight, double allowance) {
        DMatrixRMaj raised = Dense.of(weight);
        for (int i = 0; i < weight.rows(); i++) {
            for (int j = 0; j < weight.rows(); j++) {
                double scale = Math.sqrt(weight.get(i, i)) * Math.sqrt(weight.get(j, j));
                if (!(Math.abs(weight.get(i, j) - weight.get(j, i)) <= ROUNDING * scale
                        && Math.abs(weight.get(i, j)) <= 2 * scale)) {
                    return false;
                }
                raised.set(i, j, i == j ? (scale > 0 ? 1 : 0) + allowance : scale > 0 ? weight.get(i, j) / scale : 0);
            }
        }
        return Dense.root(raised) != null;
    }
}
