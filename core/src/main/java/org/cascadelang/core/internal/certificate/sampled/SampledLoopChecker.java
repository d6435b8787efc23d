package org.cascadelang.core.internal.certificate.sampled;

import java.util.List;
import org.cascadelang.core.internal.linalg.Sparse;

/**
 * The tests that prove a sampled loop stable or unstable. Whatever a search proposes to them, they hold for every member
 * of their intervals or fail.
 */
final class SampledLoopChecker {
    private static final int MOST_SQUARINGS = 40;
    /** In a large matrix, entries this far below the diagonal are not worth their fill. */
    private static final double NEGLIGIBLE = 1e-7;

    private final int[] owners;
    private final double growth;

    /**
     * Takes the subsystem of each state.
     *
     * @param tolerance by how much the spectral radius may exceed 1; with 0, it must be below 1
     */
    SampledLoopChecker(int[] owners, double tolerance) {
        this.owners = owners;
        growth = 2 * tolerance;
    }

    /** Returns whether X proves {@code Phi = I + increment} stable: {@code X > 0} and {@code X - Phi X Phi' > 0}. */
    boolean isStable(IntervalMatrix increment, Sparse lyapunov) {
        IntervalMatrix x = IntervalMatrix.of(lyapunov);
        return isStorage(lyapunov) && decreases(x, increment, x, x);
    }

    /**
     * Returns whether X proves {@code I + Gamma F} stable for every Gamma in the convex hull of some sets. The inequality is
     * concave in Gamma, so the corners decide.
     */
    boolean isStableBetween(List<IntervalMatrix> corners, IntervalMatrix f, Sparse lyapunov) {
        IntervalMatrix x = IntervalMatrix.of(lyapunov);
        // Slow modes make X large and F small. These products lose that, where the corners' radii would not.
        IntervalMatrix fx = f.times(x);
        IntervalMatrix fxf = fx.times(f.transpose());
        return corners.stream().allMatch(gamma -> decreases(x, gamma, fx, fxf)) && isStorage(lyapunov);
    }

    /** Tests {@code growth X - G Y - Y'G' - G Z G' > 0}. The test reads only the symmetric part. */
    private boolean decreases(IntervalMatrix x, IntervalMatrix g, IntervalMatrix y, IntervalMatrix z) {
        IntervalMatrix change = trimmed(g).times(trimmed(y.times(2).plus(z.times(g.transpose()))));
        return isPositive(x.times(growth).minus(change));
    }

    private IntervalMatrix trimmed(IntervalMatrix matrix) {
        return isLarge() ? matrix.pruned(1e-4 * NEGLIGIBLE) : matrix;
    }

    private boolean isStorage(Sparse lyapunov) {
        return lyapunov.minus(lyapunov.transpose()).isZero() && isPositive(IntervalMatrix.of(lyapunov));
    }

    private boolean isPositive(IntervalMatrix matrix) {
        return IntervalCholesky.isPositive(matrix, IntervalCholesky.order(matrix, owners), isLarge() ? NEGLIGIBLE : 0);
    }

    private boolean isLarge() {
        return owners.length > IntervalExponential.DENSE;
    }

    /** Returns whether {@code I + increment} is proved unstable. No power of a stable matrix has a trace above its size. */
    boolean grows(IntervalMatrix increment) {
        IntervalMatrix power = IntervalMatrix.identity(owners.length).plus(increment);
        for (int i = 0; i < MOST_SQUARINGS && Double.isFinite(power.norm()); i++) {
            if (power.leastTrace() > owners.length) {
                return true;
            }
            power = trimmed(power.times(power));
        }
        return false;
    }
}
