package org.cascadelang.core.internal.synthesis;

import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.synthesis.StepInput.Link;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Rough rates from the products of entries around cycles, which no change of the states' units moves. */
final class RateEstimates {
    private static final int LONGEST_CYCLE = 8;

    private RateEstimates() {}

    static double of(DMatrixRMaj f) {
        int n = f.numRows;
        DMatrixRMaj sizes = Dense.abs(f);
        DMatrixRMaj walks = sizes;
        double rate = CommonOps_DDRM.trace(walks) / n;
        for (int length = 2; length <= n && (length <= LONGEST_CYCLE || rate == 0); length++) {
            walks = Dense.times(walks, sizes);
            double mean = CommonOps_DDRM.trace(walks) / n;
            double root = length == 2 ? Math.sqrt(mean) : StrictMath.pow(mean, 1.0 / length);
            rate = Double.isFinite(root) ? Math.max(rate, root) : rate;
        }
        return rate;
    }

    /** Returns the rate of the cycles through both directions of a link. */
    static double ofLink(DMatrixRMaj there, DMatrixRMaj back) {
        double sum = 0;
        for (int k = 0; k < there.numRows; k++) {
            for (int l = 0; l < there.numCols; l++) {
                sum += Math.abs(there.unsafe_get(k, l) * back.unsafe_get(l, k));
            }
        }
        return Math.sqrt(sum);
    }

    /** Returns how many times as fast the gains of a choice make a step input and its links. */
    static double gainedBy(OrderedNetwork plant, int position, StepSolution choice) {
        return ofSubsystem(plant, position, choice.gains)
                / ofSubsystem(plant, position, new DMatrixRMaj[choice.gains.length]);
    }

    private static double ofSubsystem(OrderedNetwork plant, int position, @Nullable DMatrixRMaj[] gains) {
        StepInput stepInput = plant.stepInput(position);
        Subsystem own = stepInput.subsystem();
        double rate = of(Dense.plus(Dense.of(own.a()), block(stepInput.own(), own, own, gains[StepSolution.OWN])));
        for (int index = 0; index < stepInput.links().size(); index++) {
            Link link = stepInput.links().get(index);
            if (plant.node(link.other()) instanceof Subsystem other) {
                rate = Math.max(
                        rate,
                        ofLink(
                                block(link.inward(), own, other, gains[StepSolution.inward(index)]),
                                block(link.outward(), other, own, gains[StepSolution.outward(index)])));
            }
        }
        return Math.max(rate, stepInput.decay());
    }

    private static DMatrixRMaj block(StepInput.Term term, Subsystem to, Subsystem from, @Nullable DMatrixRMaj gain) {
        return term.through(Dense.of(to.bv()), Dense.of(to.bu()), from.states(), gain);
    }
}
