package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.DMatrixRMaj;

/** Lyapunov matrices in discrete time. Each matrix is given less the identity, which would round its slow modes away. */
public final class Stein {
    private static final int DENSE = 500;
    private static final int MOST_DOUBLINGS = 40;
    private static final double MOST_WORK_PER_ROW = 3e4;
    private static final double MOST_WORK = 1.3e8;

    private Stein() {}

    /** Returns the spectral radius of {@code I + increment}; infinite if that has overflowed. */
    public static double radius(Sparse increment) {
        return increment.maxAbs() < 1e100
                ? Spectrum.of(increment).stream()
                        .mapToDouble(step -> Math.hypot(1 + step.real, step.imaginary))
                        .max()
                        .orElse(0)
                : Double.POSITIVE_INFINITY;
    }

    /**
     * Proposes a symmetric X with {@code Phi X Phi' < (1 + tolerance)^2 X} for {@code Phi = I + increment}, which is sparse
     * if Phi is large. Empty if Phi seems unstable, or X would be too dense.
     */
    public static Optional<Sparse> solve(Sparse increment, double tolerance, Monitor monitor) {
        if (!(increment.maxAbs() < 1e100)) {
            return Optional.empty();
        }
        Optional<Sparse> found =
                increment.rows() <= DENSE ? dense(increment.dense(), tolerance) : sparse(increment, monitor);
        return found.filter(x -> Double.isFinite(x.maxAbs())).map(Sparse::plusTranspose);
    }

    /**
     * Solves {@code X - Psi X Psi' = I} for {@code Psi = Phi / r}. With r halfway to the spectral radius, X has a share to
     * spare in every direction. The bilinear map {@code inv(Psi + I) (Psi - I)} turns that into Lyapunov's equation.
     */
    private static Optional<Sparse> dense(DMatrixRMaj increment, double tolerance) {
        double margin = Spectrum.ofBalanced(increment).stream()
                        .mapToDouble(step -> -(2 * step.real + step.getMagnitude2()) / 2)
                        .min()
                        .orElse(0)
                + tolerance;
        double shift = tolerance - margin / 2;
        DMatrixRMaj identity = Dense.identity(increment.numRows);
        Optional<DMatrixRMaj> inverted =
                margin > 0 ? Dense.inverse(Dense.plus(increment, Dense.scaled(2 + shift, identity))) : Optional.empty();
        if (inverted.isEmpty()) {
            return Optional.empty();
        }
        DMatrixRMaj inverse = inverted.get();
        DMatrixRMaj mapped = Dense.times(inverse, Dense.minus(increment, Dense.scaled(shift, identity)));
        return Dense.isFinite(mapped)
                ? Optional.of(Sparse.of(Lyapunov.ofBalanced(mapped).controllability(Dense.outer(inverse, inverse))))
                : Optional.empty();
    }

    /** Sums {@code Phi^j Phi^j'} by doubling the number k of terms, until {@code I - Phi^k Phi^k'} is clearly positive. */
    private static Optional<Sparse> sparse(Sparse increment, Monitor monitor) {
        Sparse identity = Sparse.identity(increment.rows());
        Sparse x = identity;
        Sparse step = increment;
        double reach = Math.min(1, increment.norm());
        for (int i = 0; i < MOST_DOUBLINGS && !monitor.isOutOfTime(); i++) {
            Cancellation.poll(monitor);
            double size = norm(identity.plus(step));
            if (size < 0.9) {
                return Optional.of(x);
            }
            // An error in X shows in the inequality times the increment, beside a margin of about 1.
            double negligible = 3e-4 / reach;
            step = step.pruned(0.1 * negligible / x.maxAbs() * Math.min(1, step.maxAbs()));
            Sparse power = identity.plus(step);
            if (!(size < 1e4)
                    || Math.max(power.work(x), power.work(power)) > MOST_WORK + MOST_WORK_PER_ROW * x.rows()) {
                break;
            }
            x = x.plus(power.times(x).pruned(0.1 * negligible).times(power.transpose()))
                    .pruned(Math.min(negligible, 1e-3 * x.maxAbs()));
            step = step.times(2).plus(step.times(step));
        }
        return Optional.empty();
    }

    /** Estimates the 2-norm from below, by the power method. */
    private static double norm(Sparse matrix) {
        Sparse back = matrix.transpose();
        double[] vector =
                new SplittableRandom(1).doubles(matrix.columns(), -1, 1).toArray();
        double length = 0;
        for (int i = 0; i < 30; i++) {
            double[] image = back.times(matrix.times(vector));
            double size =
                    Math.sqrt(Arrays.stream(image).map(entry -> entry * entry).sum());
            vector = Arrays.stream(image)
                    .map(entry -> size == 0 ? 0 : entry / size)
                    .toArray();
            length = size;
        }
        return Math.sqrt(length);
    }
}
