package org.cascadelang.core.internal.refutation.check;

import java.util.Arrays;
import org.cascadelang.core.internal.refutation.arithmetic.Enclosures;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Interval;

/** Verifies that a rational matrix is positive definite: it is {@code L L'} plus a diagonally dominant rest. */
final class DefinitenessCheck {
    /** Times the square of the order, this is kept out of L, to dominate what rounding leaves in the rest. */
    private static final double RESERVE = 0x1p-48;

    private DefinitenessCheck() {}

    static boolean holds(ScalarMatrix<Rational> matrix) {
        int n = matrix.rows();
        if (!matrix.minus(matrix.transpose()).isZero()) {
            return false;
        }
        double[] scales = new double[n];
        Arrays.setAll(
                scales, i -> Math.scalb(1.0, -Math.getExponent(matrix.get(i, i).value()) / 2));
        double[][] lower = new double[n][n];
        Interval[] dominance = new Interval[n];
        Arrays.fill(dominance, Interval.ZERO);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                Interval rest = Enclosures.of(matrix.get(i, j)).times(scales[i]).times(scales[j]);
                for (int k = 0; k < j; k++) {
                    rest = rest.minus(Interval.of(lower[i][k]).times(lower[j][k]));
                }
                double middle = (rest.low() + rest.high()) / 2;
                lower[i][j] = i == j ? Math.sqrt(middle - RESERVE * n * n) : middle / lower[j][j];
                rest = rest.minus(Interval.of(lower[i][j]).times(lower[j][j]));
                if (i == j) {
                    dominance[i] = dominance[i].plus(rest);
                } else {
                    dominance[i] = dominance[i].minus(Interval.of(rest.magnitude()));
                    dominance[j] = dominance[j].minus(Interval.of(rest.magnitude()));
                }
            }
        }
        return Arrays.stream(dominance).allMatch(Interval::isPositive);
    }
}
