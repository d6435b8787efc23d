package org.cascadelang.core.internal.refutation.check;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.Residue;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Cancellation;

/** Exact tests for an eigenvalue on the imaginary axis or beyond, which no rounded computation can settle. */
final class RouthHurwitz {
    /** The characteristic polynomial takes quartic time. */
    private static final int MOST_STATES = 10;

    private RouthHurwitz() {}

    /** Returns true only if some eigenvalue has a real part that is not negative. */
    static boolean fails(ScalarMatrix<Rational> matrix, Cancellation cancellation) {
        if (trace(matrix).signum() >= 0) {
            return true;
        }
        if (matrix.rows() <= MOST_STATES) {
            return routhFails(characteristicPolynomial(matrix, cancellation));
        }
        return matrix.map(Rational::residue, Residue::of).leftNullSpace().rows() > 0
                && matrix.leftNullSpace().rows() > 0;
    }

    private static Rational trace(ScalarMatrix<Rational> matrix) {
        Rational sum = Rational.of(0);
        for (int i = 0; i < matrix.rows(); i++) {
            sum = sum.plus(matrix.get(i, i));
        }
        return sum;
    }

    /** Returns the coefficients from the highest power down, by Faddeev and LeVerrier. */
    private static List<Rational> characteristicPolynomial(ScalarMatrix<Rational> matrix, Cancellation cancellation) {
        List<Rational> coefficients = new ArrayList<>(List.of(Rational.of(1)));
        ScalarMatrix<Rational> power = ScalarMatrix.identity(matrix.rows(), Rational::of);
        for (int k = 1; k <= matrix.rows(); k++) {
            cancellation.run();
            power = matrix.times(power);
            Rational coefficient = trace(power).over(Rational.of(-k));
            coefficients.add(coefficient);
            for (int i = 0; i < matrix.rows(); i++) {
                power.set(i, i, power.get(i, i).plus(coefficient));
            }
        }
        return coefficients;
    }

    /** Routh's table, with each pair of its rows interleaved in place. */
    private static boolean routhFails(List<Rational> a) {
        for (int lead = 1; lead < a.size(); lead++) {
            if (a.get(lead).signum() <= 0) {
                return true;
            }
            Rational factor = a.get(lead - 1).over(a.get(lead));
            for (int k = lead + 1; k + 1 < a.size(); k += 2) {
                a.set(k, a.get(k).minus(factor.times(a.get(k + 1))));
            }
        }
        return false;
    }
}
