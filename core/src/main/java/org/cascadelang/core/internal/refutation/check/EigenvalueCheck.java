package org.cascadelang.core.internal.refutation.check;

import java.util.Arrays;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.refutation.arithmetic.Enclosures;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.support.Interval;

/** Verifies that a matrix U has an eigenvalue to the right of {@code -decay}, or for a strict goal on that line. */
record EigenvalueCheck(ScalarMatrix<Rational> u, ExactPlant plant, Cancellation cancellation) {
    boolean holds(Optional<Witness.NearResolvent> resolvent) {
        if (resolvent.isPresent()) {
            return holds(resolvent.get());
        }
        ScalarMatrix<Rational> shifted =
                u.plus(ScalarMatrix.identity(u.rows(), Rational::of).times(plant.decay()));
        return plant.isStrict()
                ? RouthHurwitz.fails(shifted, cancellation)
                : shifted.rows() == 1 && shifted.get(0, 0).signum() > 0;
    }

    /**
     * The trace of {@code inv(p I - U)} in real form is the sum of {@code Re 1 / (p - s)} over the eigenvalues s, and one
     * that is not beyond the line adds at most {@code 1 / (Re p + decay)}. Unlike a residual, this holds for repeated
     * ones too. With {@code E = I - (p I - U) R}, the inverse is {@code R + R E + R E E inv(I - E)}.
     */
    private boolean holds(Witness.NearResolvent resolvent) {
        Matrix r = resolvent.inverse();
        int order = resolvent.imaginary() == 0 ? u.rows() : 2 * u.rows();
        Interval trace = Interval.ZERO;
        Interval sizes = Interval.ZERO;
        double norm = 0;
        for (int i = 0; i < order; i++) {
            cancellation.run();
            Interval[] error = errorRow(resolvent, i, order);
            Interval rowSum = Interval.ZERO;
            for (int j = 0; j < order; j++) {
                trace = trace.plus(error[j].times(r.get(j, i)));
                rowSum = rowSum.plus(Interval.of(error[j].magnitude()));
                sizes = sizes.plus(Interval.of(Math.abs(r.get(i, j))));
            }
            trace = trace.plus(Interval.of(r.get(i, i)));
            norm = Math.max(norm, rowSum.high());
        }
        Interval least = trace.minus(sizes.times(norm).times(2 * norm));
        Interval distance = Interval.of(resolvent.real()).plus(Interval.of(plant.decay()));
        return norm < 0.5
                && distance.isPositive()
                && least.minus(Interval.of(order).over(distance.low())).isPositive();
    }

    private Interval[] errorRow(Witness.NearResolvent resolvent, int row, int order) {
        int size = u.rows();
        int i = row % size;
        Interval[] error = new Interval[order];
        Arrays.setAll(error, column -> Interval.of(column == row ? 1 : 0));
        Enclosures.addTimesRow(Interval.of(-resolvent.real()), resolvent.inverse(), row, error);
        Enclosures.addTimesRow(
                Interval.of(row < size ? resolvent.imaginary() : -resolvent.imaginary()),
                resolvent.inverse(),
                (row + size) % order,
                error);
        for (int k = 0; k < size; k++) {
            double doubt = resolvent.doubt().get(i, k);
            if (doubt != 0 || !u.get(i, k).isZero()) {
                Interval entry = Enclosures.of(u.get(i, k))
                        .times(resolvent.scales().get(k, 0))
                        .over(resolvent.scales().get(i, 0));
                Enclosures.addTimesRow(entry.widened(doubt), resolvent.inverse(), row - i + k, error);
            }
        }
        return error;
    }
}
