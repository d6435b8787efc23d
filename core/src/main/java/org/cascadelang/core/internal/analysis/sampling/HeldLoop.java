package org.cascadelang.core.internal.analysis.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cascadelang.core.internal.linalg.Balance;
import org.cascadelang.core.internal.linalg.Exponential;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A loop whose control is held for a period h. From sample to sample its state is multiplied by
 *
 * <pre>Phi(h) = I + integral from 0 to h of exp(A s) ds F</pre>
 *
 * <p>so that only the modes of A make it vary with h.
 */
final class HeldLoop {
    /** After this many time constants a mode no longer swings the eigenvalues of Phi about. */
    private static final double FADED = 9;

    /** After this many it is below the tolerance of the scan. */
    private static final double GONE = 40;

    private static final double ROUNDING = 1e-14;
    private static final double OVERFLOW = 1e100;

    private final Sparse a;
    private final Sparse f;
    private final double timeScale;
    private final List<Complex_F64> closedPoles;
    private final List<Mode> modes = new ArrayList<>();
    private double lastPeriod;
    private DMatrixRMaj lastStep = new DMatrixRMaj(0, 0);

    /** Takes the open loop and the product {@code Bu K}. */
    HeldLoop(Sparse open, Sparse feedback) {
        Sparse sizes = open.abs().plus(feedback.abs());
        double[] scales = Balance.scales(sizes);
        a = open.similar(scales);
        f = a.plus(feedback.similar(scales));
        closedPoles = Spectrum.of(f);
        List<Complex_F64> openPoles = Spectrum.of(a);
        double norm = sizes.similar(scales).norm();
        timeScale = 1 / Math.max(norm / states(), Math.max(Spectrum.radius(openPoles), Spectrum.radius(closedPoles)));
        List<Complex_F64> unmatched = new ArrayList<>(closedPoles);
        for (Complex_F64 pole : openPoles) {
            Complex_F64 twin = nearest(unmatched, pole);
            boolean inert = distance(twin, pole) <= 1e-4 * Math.abs(pole.real) + ROUNDING * norm;
            if (inert) {
                unmatched.remove(twin);
            }
            double decay = -pole.real > ROUNDING * norm ? -pole.real : 0;
            double frequency = Math.abs(pole.imaginary) > ROUNDING * norm ? Math.abs(pole.imaginary) : 0;
            modes.add(new Mode(decay, frequency, inert));
        }
    }

    int states() {
        return a.rows();
    }

    /** Returns the time in which the fastest mode, with or without feedback, moves. */
    double timeScale() {
        return timeScale;
    }

    List<Complex_F64> closedPoles() {
        return closedPoles;
    }

    /** Returns the highest frequency at which the eigenvalues of Phi still swing at this period. */
    double liveFrequency(double period) {
        return modes.stream()
                .filter(mode -> period < mode.lifetime(FADED))
                .mapToDouble(Mode::frequency)
                .max()
                .orElse(0);
    }

    /** Returns the period beyond which the eigenvalues of Phi keep their size; infinite if they never do. */
    double settlingPeriod() {
        return modes.stream()
                .mapToDouble(mode -> mode.decay() > 0 ? GONE / mode.decay() : mode.lifetime(GONE))
                .reduce(GONE * timeScale, Math::max);
    }

    /** Returns the eigenvalues of {@code Phi - I}; a single huge one if Phi overflows. */
    List<Complex_F64> increments(double period) {
        lastStep = period == 2 * lastPeriod ? Exponential.doubled(lastStep) : Exponential.minusIdentity(a, f, period);
        lastPeriod = period;
        DMatrixRMaj increment = CommonOps_DDRM.extract(lastStep, 0, states(), states(), 2 * states());
        boolean finite = Arrays.stream(increment.data).allMatch(entry -> Math.abs(entry) < OVERFLOW);
        return finite ? Spectrum.ofBalanced(increment) : List.of(new Complex_F64(OVERFLOW, 0));
    }

    static Complex_F64 nearest(List<Complex_F64> values, Complex_F64 target) {
        return Collections.min(values, Comparator.comparingDouble(value -> distance(value, target)));
    }

    private static double distance(Complex_F64 first, Complex_F64 second) {
        return Math.abs(first.real - second.real) + Math.abs(first.imaginary - second.imaginary);
    }

    /**
     * A mode of the open loop.
     *
     * @param inert whether the feedback leaves it where it is, and so does not see it or cannot reach it
     */
    private record Mode(double decay, double frequency, boolean inert) {
        /** An inert mode is still followed for four cycles, in case the closed loop has the same pole by chance. */
        double lifetime(double timeConstants) {
            double fading = timeConstants / decay;
            return inert ? Math.min(fading, frequency > 0 ? 8 * Math.PI / frequency : 0) : fading;
        }
    }
}
