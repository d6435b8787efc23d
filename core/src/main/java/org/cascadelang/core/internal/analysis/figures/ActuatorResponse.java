package org.cascadelang.core.internal.analysis.figures;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.cascadelang.core.analysis.Pole;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;

/**
 * The frequency response M of a closed loop from the extra commands at its actuators to its controllers' outputs. In
 * Hessenberg form, a frequency costs the square of the states for each actuator.
 */
final class ActuatorResponse {
    /** Neighbouring frequencies differ by this share of their distance from the nearest pole. */
    private static final double SPACING = 0.2;

    private static final double BEYOND_POLES = 1e4;
    private static final double NARROWEST = 1e-7;
    private static final double RESOLUTION = 1e-7;

    private final RunningLoop loop;
    private final int n;
    private final DMatrixRMaj hessenberg;
    private final DMatrixRMaj inputs;
    private final DMatrixRMaj outputs;
    private final double[][] real;
    private final double[][] imaginary;
    private final Complex_F64[] multipliers;
    private final boolean[] isSwapped;

    ActuatorResponse(RunningLoop loop) {
        this.loop = loop;
        n = loop.states();
        var decomposition = new HessenbergSimilarDecomposition_DDRM(n);
        decomposition.decompose(loop.dynamics.dense());
        hessenberg = decomposition.getH(null);
        DMatrixRMaj q = decomposition.getQ(null);
        inputs = loop.fromControls.transpose().times(q);
        outputs = loop.toControls.times(q);
        real = new double[n][n];
        imaginary = new double[n][n];
        multipliers = new Complex_F64[n];
        isSwapped = new boolean[n];
    }

    /** Returns frequencies from 0 upward between which M is nearly straight, since it bends only near its poles. */
    double[] grid() {
        DoubleSummaryStatistics sizes = loop.poles.stream()
                .mapToDouble(Pole::modulus)
                .filter(size -> size > 0)
                .summaryStatistics();
        double end = loop.isSampled() ? Math.PI / loop.period() : BEYOND_POLES * sizes.getMax();
        double longest = loop.isSampled() ? SPACING / loop.lag() : end;
        DoubleStream.Builder grid = DoubleStream.builder().add(0);
        double frequency = sizes.getMin() / BEYOND_POLES;
        while (frequency < end) {
            grid.add(frequency);
            double distance = Double.POSITIVE_INFINITY;
            for (Pole pole : loop.poles) {
                distance = Math.min(distance, Math.hypot(pole.real(), Math.abs(pole.imaginary()) - frequency));
            }
            frequency += Math.min(longest, Math.max(SPACING * distance, NARROWEST * frequency));
        }
        return grid.add(Math.max(end, 0)).build().toArray();
    }

    /** Returns the frequency between two at which a test changes from what it gives at the lower one. */
    double changeBetween(double low, double high, BooleanSupplier test) {
        tune(low);
        boolean first = test.getAsBoolean();
        double below = low;
        double above = high;
        while (above - below > RESOLUTION * (high - low)) {
            double middle = (below + above) / 2;
            tune(middle);
            if (test.getAsBoolean() == first) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return (below + above) / 2;
    }

    /** Factors {@code s I - H}, with {@code z - 1} in place of s for a sampled loop. */
    void tune(double frequency) {
        double angle = frequency * loop.period();
        double sine = Math.sin(angle / 2);
        for (int i = 0; i < n; i++) {
            for (int j = Math.max(0, i - 1); j < n; j++) {
                real[i][j] = -hessenberg.unsafe_get(i, j);
                imaginary[i][j] = 0;
            }
            real[i][i] -= 2 * sine * sine;
            imaginary[i][i] = loop.isSampled() ? Math.sin(angle) : frequency;
        }
        for (int i = 0; i + 1 < n; i++) {
            isSwapped[i] = Math.abs(real[i + 1][i]) > Math.hypot(real[i][i], imaginary[i][i]);
            if (isSwapped[i]) {
                Collections.swap(Arrays.asList(real), i, i + 1);
                Collections.swap(Arrays.asList(imaginary), i, i + 1);
            }
            Complex_F64 factor = overPivot(real[i + 1][i], imaginary[i + 1][i], i);
            multipliers[i] = factor;
            for (int j = i + 1; j < n; j++) {
                real[i + 1][j] -= factor.real * real[i][j] - factor.imaginary * imaginary[i][j];
                imaginary[i + 1][j] -= factor.real * imaginary[i][j] + factor.imaginary * real[i][j];
            }
        }
    }

    /** Returns some entries of one column of M, at the frequency that was tuned last. At a pole they are not finite. */
    List<Complex_F64> column(int control, int... rows) {
        double[] re = Arrays.copyOfRange(inputs.data, control * n, (control + 1) * n);
        double[] im = new double[n];
        for (int i = 0; i + 1 < n; i++) {
            int top = isSwapped[i] ? i + 1 : i;
            int bottom = isSwapped[i] ? i : i + 1;
            Complex_F64 kept = new Complex_F64(re[top], im[top]);
            Complex_F64 next = new Complex_F64(re[bottom], im[bottom]).minus(multipliers[i].times(kept));
            re[i] = kept.real;
            im[i] = kept.imaginary;
            re[i + 1] = next.real;
            im[i + 1] = next.imaginary;
        }
        for (int i = n - 1; i >= 0; i--) {
            Complex_F64 solved = overPivot(
                    re[i] - dot(real[i], re, i + 1) + dot(imaginary[i], im, i + 1),
                    im[i] - dot(real[i], im, i + 1) - dot(imaginary[i], re, i + 1),
                    i);
            re[i] = solved.real;
            im[i] = solved.imaginary;
        }
        return Arrays.stream(rows)
                .mapToObj(row -> Arrays.copyOfRange(outputs.data, row * n, (row + 1) * n))
                .map(output -> new Complex_F64(dot(output, re, 0), dot(output, im, 0)))
                .toList();
    }

    private Complex_F64 overPivot(double re, double im, int i) {
        return new Complex_F64(re, im).divide(new Complex_F64(real[i][i], imaginary[i][i]));
    }

    private static double dot(double[] first, double[] second, int start) {
        double sum = 0;
        for (int i = start; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** Returns the factor {@code 1 + 1 / M} on an actuator that puts a pole of the loop at this frequency. */
    static Complex_F64 criticalFactor(Complex_F64 m) {
        return new Complex_F64(1 + m.real / m.getMagnitude2(), -m.imaginary / m.getMagnitude2());
    }

    /** Returns the lag, from 0 to a whole turn, that has the phase of the critical factor. */
    static double criticalLag(Complex_F64 m) {
        Complex_F64 factor = criticalFactor(m);
        return Math.PI - Math.atan2(-factor.imaginary, -factor.real);
    }
}
