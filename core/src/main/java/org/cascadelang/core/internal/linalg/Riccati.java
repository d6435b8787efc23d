package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The stabilising solution of {@code A'P + PA - PGP + Q = 0}. The sign function of the balanced Hamiltonian gives a
 * start, and Newton's method refines it. The result is a number to work with, and proves nothing.
 */
public final class Riccati {
    private static final int MAX_SIGN_STEPS = 60;
    private static final int USUAL_SIGN_STEPS = 14;
    private static final double ON_AXIS = 1e-10;
    private static final int MAX_NEWTON_STEPS = 40;

    /** Both iterations converge quadratically, so a step of this relative size leaves about its square. */
    private static final double SETTLED = 1e-6;

    /** Where rounding keeps Newton's steps from shrinking, they must at least be this small. */
    private static final double USABLE = 1e-3;

    private Riccati() {}

    /**
     * The best state feedback {@code u = +K x} for the cost {@code x'Qx + u'Ru}, and its cost-to-go {@code x'Px}. The
     * sign of K is the opposite of MATLAB's {@code lqr}.
     */
    public record Regulator(DMatrixRMaj gain, DMatrixRMaj costToGo) {}

    /** Empty if R is not positive definite, or {@link #stabilising} finds nothing. */
    public static Optional<Regulator> regulator(
            DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj q, DMatrixRMaj r, Runnable poll) {
        return regulator(b, r, g -> stabilising(a, g, q, poll));
    }

    /** The same by {@link #refined}, from the cost-to-go of a stable loop. */
    public static Optional<Regulator> regulatorNear(
            DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj q, DMatrixRMaj r, DMatrixRMaj start, Runnable poll) {
        return regulator(b, r, g -> refined(a, g, q, start, poll));
    }

    private static Optional<Regulator> regulator(
            DMatrixRMaj b, DMatrixRMaj r, Function<DMatrixRMaj, Optional<DMatrixRMaj>> solution) {
        DMatrixRMaj root = Dense.inverseRoot(r);
        if (root == null) {
            return Optional.empty();
        }
        DMatrixRMaj input = Dense.outer(b, root);
        // K = -inv(R) B' P
        return solution.apply(Dense.outer(input, input))
                .map(p -> new Regulator(Dense.scaled(-1, Dense.inner(root, Dense.inner(input, p))), p));
    }

    /**
     * Returns the P that makes {@code A - GP} stable. G and Q are symmetric, and may be indefinite. Empty if the
     * Hamiltonian has an eigenvalue on the imaginary axis, if there is no such P, or if the digits run out.
     *
     * @param poll is run often, and may throw to end the work
     */
    public static Optional<DMatrixRMaj> stabilising(DMatrixRMaj a, DMatrixRMaj g, DMatrixRMaj q, Runnable poll) {
        if (!Dense.isFinite(a) || !Dense.isFinite(g) || !Dense.isFinite(q)) {
            return Optional.empty();
        }
        double[] scales = symplecticScales(hamiltonian(a, g, q));
        double[] inverse = Lyapunov.reciprocals(scales);
        DMatrixRMaj balancedA = Dense.rowsScaled(inverse, a);
        CommonOps_DDRM.multCols(balancedA, scales);
        DMatrixRMaj balancedG = Dense.congruent(inverse, g);
        DMatrixRMaj balancedQ = Dense.congruent(scales, q);
        return sign(hamiltonian(balancedA, balancedG, balancedQ), poll)
                .flatMap(Riccati::stableSubspace)
                .flatMap(start -> refined(balancedA, balancedG, balancedQ, start, poll))
                .map(p -> Dense.congruent(inverse, p));
    }

    /** Newton's method alone, from a P that makes {@code A - GP} stable already. Empty if it does not settle. */
    public static Optional<DMatrixRMaj> refined(
            DMatrixRMaj a, DMatrixRMaj g, DMatrixRMaj q, DMatrixRMaj start, Runnable poll) {
        DMatrixRMaj p = start;
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_NEWTON_STEPS; round++) {
            poll.run();
            DMatrixRMaj feedback = Dense.times(g, p);
            DMatrixRMaj f = Dense.minus(a, feedback);
            Lyapunov loop = Dense.isFinite(f) ? Lyapunov.of(f) : null;
            if (loop == null || !loop.isStable()) {
                return Optional.empty();
            }
            DMatrixRMaj half = Dense.times(p, Dense.minus(a, Dense.scaled(0.5, feedback)));
            DMatrixRMaj step = loop.observability(Dense.plus(q, Dense.plusTranspose(half)));
            DMatrixRMaj next = Dense.plus(p, step);
            double size = relativeSize(step, next);
            if (size <= SETTLED) {
                return Optional.of(next);
            }
            if (size >= previous && size <= USABLE) {
                return Optional.of(p);
            }
            p = next;
            previous = size;
        }
        return Optional.empty();
    }

    /** Returns the largest modulus of a pole of {@code A - GP}, which can be had even where P cannot. */
    public static double speed(DMatrixRMaj a, DMatrixRMaj g, DMatrixRMaj q) {
        DMatrixRMaj hamiltonian = hamiltonian(a, g, q);
        return Dense.isFinite(hamiltonian) ? Spectrum.radius(Spectrum.of(Sparse.of(hamiltonian))) : Double.NaN;
    }

    /** Compares diagonals, so that a state with a small cost counts as much as one with a large cost. */
    private static double relativeSize(DMatrixRMaj step, DMatrixRMaj p) {
        double floor = 1e-14 * CommonOps_DDRM.elementMaxAbs(p) + Double.MIN_NORMAL;
        double size = CommonOps_DDRM.elementMaxAbs(step) / (CommonOps_DDRM.elementMaxAbs(p) + floor);
        for (int i = 0; i < p.numRows; i++) {
            size = Math.max(size, Math.abs(step.get(i, i)) / (Math.abs(p.get(i, i)) + floor / SETTLED));
        }
        return Dense.isFinite(step) ? size : Double.NaN;
    }

    /** Returns {@code [A, -G; -Q, -A']}. */
    private static DMatrixRMaj hamiltonian(DMatrixRMaj a, DMatrixRMaj g, DMatrixRMaj q) {
        int n = a.numRows;
        DMatrixRMaj h = new DMatrixRMaj(2 * n, 2 * n);
        Dense.addAt(h, 0, 0, a);
        Dense.addAt(h, 0, n, Dense.scaled(-1, g));
        Dense.addAt(h, n, 0, Dense.scaled(-1, q));
        Dense.addAt(h, n, n, Dense.scaled(-1, Dense.transpose(a)));
        return h;
    }

    /** A state and its costate must scale inversely, so each takes the mean of what the two ask for. */
    private static double[] symplecticScales(DMatrixRMaj hamiltonian) {
        double[] both = Balance.scales(Sparse.of(hamiltonian));
        int n = both.length / 2;
        double[] scales = new double[n];
        Arrays.setAll(scales, i -> Math.scalb(1.0, Math.getExponent(both[i] / both[n + i]) / 2));
        return scales;
    }

    /** Iterates {@code Z = (c Z + inv(c Z)) / 2}, where c makes the determinant 1. */
    private static Optional<DMatrixRMaj> sign(DMatrixRMaj hamiltonian, Runnable poll) {
        DMatrixRMaj z = hamiltonian;
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_SIGN_STEPS; round++) {
            if (round == USUAL_SIGN_STEPS && isOnAxis(z)) {
                return Optional.empty();
            }
            double[][] inverse = z.get2DData();
            double c = StrictMath.exp(-RowReduction.invert(inverse, poll) / z.numRows);
            DMatrixRMaj next = CommonOps_DDRM.add(c / 2, z, 0.5 / c, new DMatrixRMaj(inverse), null);
            if (!Dense.isFinite(next)) {
                return Optional.empty();
            }
            double size = NormOps_DDRM.normF(Dense.minus(next, z)) / NormOps_DDRM.normF(next);
            if (size <= SETTLED || (size >= previous && size <= USABLE)) {
                return Optional.of(next);
            }
            z = next;
            previous = size;
        }
        return Optional.empty();
    }

    /** An eigenvalue on the imaginary axis stays there, and one beside it has moved far away by now. */
    private static boolean isOnAxis(DMatrixRMaj z) {
        return Spectrum.ofBalanced(z).stream().anyMatch(value -> Math.abs(value.real) < ON_AXIS * value.getMagnitude());
    }

    /** Solves {@code (sign + I) [I; P] = 0} by least squares. */
    private static Optional<DMatrixRMaj> stableSubspace(DMatrixRMaj sign) {
        int n = sign.numRows / 2;
        DMatrixRMaj shifted = Dense.plus(sign, Dense.identity(2 * n));
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(2 * n, n);
        if (!solver.setA(Dense.part(shifted, 0, n, 2 * n, n))) {
            return Optional.empty();
        }
        DMatrixRMaj p = new DMatrixRMaj(n, n);
        solver.solve(Dense.part(shifted, 0, 0, 2 * n, n), p);
        return Optional.of(Dense.scaled(-0.5, Dense.plusTranspose(p)));
    }
}
