package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.rowsScaled;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.Arrays;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/**
 * The coordinates in which a member is solved. Every storage that fits its port is
 *
 * <pre>X = b b' + basis Y basis'      Q = c'c + dual' inv(Y) dual</pre>
 *
 * for a positive definite Y, which the units make of the order of 1.
 */
final class ScaledBasis {
    final DMatrixRMaj b;
    final DMatrixRMaj c;
    final DMatrixRMaj basis;
    final DMatrixRMaj dual;

    /** Multiplies the rows and columns of {@code X W X}, to bring those of slow and fast states to one size. */
    final double[] rowScales;

    private final double[] perUnit;
    private final double[] rates;
    private final double[] naturalRates;

    /**
     * @param rates of each state, with all that it must withstand
     * @param naturalRates without the fronts, against which the size of its own feedback is judged
     */
    ScaledBasis(PortEquality match, double[] units, double[] rates, double[] naturalRates) {
        this.rates = rates;
        this.naturalRates = naturalRates;
        b = match.b();
        c = match.c();
        perUnit = new double[units.length];
        rowScales = new double[units.length];
        Arrays.setAll(perUnit, k -> 1 / units[k]);
        Arrays.setAll(rowScales, k -> perUnit[k] / Math.sqrt(rates[k]));
        DMatrixRMaj orthonormal = Dense.complement(rowsScaled(units, Dense.transpose(c)));
        basis = rowsScaled(units, orthonormal);
        DMatrixRMaj across = Dense.transpose(rowsScaled(perUnit, orthonormal));
        dual = Dense.minus(across, times(times(across, b), c));
    }

    double unit(int state) {
        return 1 / perUnit[state];
    }

    double rate(int state) {
        return rates[state];
    }

    int freeStates() {
        return basis.numCols;
    }

    DMatrixRMaj scaled(DMatrixRMaj rows) {
        return rowsScaled(rowScales, rows);
    }

    /** Returns the gain at which a column of Bu acts as fast as the states that it drives move; 0 without effect. */
    double naturalGain(DMatrixRMaj bu, int column) {
        double plain = 0;
        double slowed = 0;
        for (int k = 0; k < rates.length; k++) {
            double entry = bu.get(k, column) * perUnit[k];
            plain += entry * entry;
            slowed += entry * entry / naturalRates[k];
        }
        return slowed > 0 ? Math.sqrt(plain) / slowed : 0;
    }

    /** Returns how many times as fast as it moves by itself the fronts make it work. */
    double strain() {
        double strain = 1;
        for (int k = 0; k < rates.length; k++) {
            strain = Math.max(strain, rates[k] / naturalRates[k]);
        }
        return strain;
    }

    /** Returns the harmonic mean of the states' rates. */
    double typicalRate() {
        double time = 0;
        for (double rate : rates) {
            time += 1 / rate;
        }
        return rates.length / time;
    }

    /** Returns Q, given the {@link Dense#inverseRoot} of Y. */
    DMatrixRMaj storage(DMatrixRMaj inverseRoot) {
        DMatrixRMaj whitened = times(inverseRoot, dual);
        return Dense.scaled(0.5, Dense.plusTranspose(Dense.plus(inner(c, c), inner(whitened, whitened))));
    }
}
