package org.cascadelang.core.internal.refutation;

import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.Rounded;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;

/** At x = 0 nothing is stored and {@code y = D w}, so the supply alone must not be negative, whatever the feedback. */
final class FeedthroughSearch {
    private FeedthroughSearch() {}

    static void blame(FixedDynamics plant, FoundObstructions found, Cancellation cancellation) {
        Design design = plant.design();
        boolean boundsGain = design.goal() == Goal.L2_GAIN && design.gamma().isPresent();
        for (int index = 0; index < plant.size(); index++) {
            int i = index;
            Matrix d = plant.subsystem(i).d();
            if (boundsGain && !d.isZero()) {
                found.attempt(() -> blameGain(plant, i, found, cancellation));
            } else if (plant.asksForPassivity() && !d.isEmpty() && (!d.isZero() || design.inputIndex() > 0)) {
                found.attempt(() -> blameIndex(plant, i, found, cancellation));
            }
        }
    }

    /** {@code gamma^2 - D'D >= 0} */
    private static void blameGain(FixedDynamics plant, int i, FoundObstructions found, Cancellation cancellation) {
        ScalarMatrix<Rounded> d = ScalarMatrix.of(plant.subsystem(i).d(), Rounded::of);
        ScalarMatrix<Rounded> loss = d.transpose().times(d).times(-1);
        double gamma = plant.design().gamma().orElseThrow();
        worstDisturbance(loss, -gamma * gamma, plant, cancellation)
                .ifPresent(w -> found.offer(
                        new Witness.NegativeSupply(i, w),
                        new Obstruction.FeedthroughGain(i, Math.sqrt(-leastEigenvalue(loss)))));
    }

    /** {@code (D + D') / 2 - outputIndex D'D - inputIndex >= 0} */
    private static void blameIndex(FixedDynamics plant, int i, FoundObstructions found, Cancellation cancellation) {
        Design design = plant.design();
        ScalarMatrix<Rounded> d = ScalarMatrix.of(plant.subsystem(i).d(), Rounded::of);
        ScalarMatrix<Rounded> supply =
                d.plusTranspose().times(0.5).plus(d.transpose().times(d).times(-design.outputIndex()));
        worstDisturbance(supply, design.inputIndex(), plant, cancellation)
                .ifPresent(w -> found.offer(
                        new Witness.NegativeSupply(i, w),
                        new Obstruction.FeedthroughIndex(i, leastEigenvalue(supply))));
    }

    /** Returns a direction along which a symmetric matrix clearly falls below a bound. */
    private static Optional<ScalarMatrix<Rational>> worstDisturbance(
            ScalarMatrix<Rounded> matrix, double bound, FixedDynamics plant, Cancellation cancellation) {
        QuadraticForm form = new QuadraticForm(matrix.rows());
        form.add(
                0,
                0,
                matrix.plus(ScalarMatrix.identity(matrix.rows(), Rounded::of).times(-bound)));
        return form.descent(IndexLists.upTo(matrix.rows()), plant.margin(), cancellation)
                .map(w -> ScalarMatrix.row(w, Rational::of));
    }

    private static double leastEigenvalue(ScalarMatrix<Rounded> symmetric) {
        return Spectrum.ofSymmetric(Rounded.values(symmetric))[0];
    }
}
