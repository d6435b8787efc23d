package org.cascadelang.core.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.internal.diagnosis.numbers.Exact;
import org.cascadelang.core.internal.diagnosis.numbers.Residue;
import org.cascadelang.core.internal.diagnosis.numbers.Table;

/** Exact tests for an eigenvalue on the imaginary axis or beyond, which no rounded computation can settle. */
final class Hurwitz {
    /** The characteristic polynomial takes quartic time. */
    private static final int MOST_STATES = 10;

    private Hurwitz() {}

    /** Returns true only if some eigenvalue has a real part that is not negative. */
    static boolean fails(Table<Exact> matrix, Watch watch) {
        if (trace(matrix).signum() >= 0) {
            return true;
        }
        if (matrix.rows() <= MOST_STATES) {
            return routhFails(characteristicPolynomial(matrix, watch));
        }
        return matrix.map(Exact::residue, Residue::of).leftNullSpace().rows() > 0
                && matrix.leftNullSpace().rows() > 0;
    }

    private static Exact trace(Table<Exact> matrix) {
        Exact sum = Exact.of(0);
        for (int i = 0; i < matrix.rows(); i++) {
            sum = sum.plus(matrix.get(i, i));
        }
        return sum;
    }

    /** Returns the coefficients from the highest power down, by Faddeev and LeVerrier. */
    private static List<Exact> characteristicPolynomial(Table<Exact> matrix, Watch watch) {
        List<Exact> coefficients = new ArrayList<>(List.of(Exact.of(1)));
        Table<Exact> power = Table.identity(matrix.rows(), Exact::of);
        for (int k = 1; k <= matrix.rows(); k++) {
            watch.poll();
            power = matrix.times(power);
            Exact coefficient = trace(power).over(Exact.of(-k));
            coefficients.add(coefficient);
            for (int i = 0; i < matrix.rows(); i++) {
                power.set(i, i, power.get(i, i).plus(coefficient));
            }
        }
        return coefficients;
    }

    /** Routh's table, with each pair of its rows interleaved in place. */
    private static boolean routhFails(List<Exact> a) {
        for (int lead = 1; lead < a.size(); lead++) {
            if (a.get(lead).signum() <= 0) {
                return true;
            }
            Exact factor = a.get(lead - 1).over(a.get(lead));
            for (int k = lead + 1; k + 1 < a.size(); k += 2) {
                a.set(k, a.get(k).minus(factor.times(a.get(k + 1))));
            }
        }
        return false;
    }
}
