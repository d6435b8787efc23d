package org.cascadelang.lang.internal.eval;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.compute.EvaluationLimits;
import org.cascadelang.lang.internal.compute.ValuePrinter;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Checks the weights of a cost. Each is judged with a unit diagonal, so that the units of the signals do not matter. */
final class CostWeights {
    /** What the arithmetic of a file may leave of an exact zero, relative to the diagonal. */
    private static final double ROUNDING = 1e-11;

    private CostWeights() {}

    /** Returns the cost from slots whose shapes fit, if they hold one, or fails where it is wrong. */
    static Optional<Cost> of(StatedSlots slots, org.cascadelang.core.Signals names, EvaluationLimits budget) {
        Optional<Matrix> qx = weight(Slot.QX, slots, names, budget);
        Optional<Matrix> ru = weight(Slot.RU, slots, names, budget);
        Optional<Matrix> qz = weight(Slot.QZ, slots, names, budget);
        return qx.isEmpty() && ru.isEmpty() && qz.isEmpty() ? Optional.empty() : Optional.of(new Cost(qx, ru, qz));
    }

    /** Warns of an integral that costs nothing: the best gains then all but switch its integrator off. */
    static Optional<Problem> unweightedIntegral(Cost cost, StatedSlots slots) {
        StatedMatrix regulated = slots.given(Slot.CR);
        for (int k = 0; regulated != null && k < regulated.matrix().rows(); k++) {
            if (cost.qz().isEmpty() || cost.qz().get().get(k, k) == 0) {
                String name = regulated.describe(k, Slot.CR);
                return Optional.of(ProblemCode.UNWEIGHTED_INTEGRAL.warning(
                        regulated.placeOf(k),
                        "the cost does not mind a lasting error of " + name
                                + ", so it may reach its set point very slowly; "
                                + (regulated.rows().isEmpty()
                                        ? "weigh its integral in Qz"
                                        : "add the term integral(" + name
                                                + ")/most, with the tolerable error times how long it may last")));
            }
        }
        return Optional.empty();
    }

    private static Optional<Matrix> weight(
            Slot slot, StatedSlots slots, org.cascadelang.core.Signals names, EvaluationLimits budget) {
        StatedMatrix stated = slots.given(slot);
        if (stated == null) {
            return Optional.empty();
        }
        int n = stated.matrix().rows();
        budget.spend(10.0 * n * n, stated.place());
        Matrix weight = symmetric(slot, stated);
        for (int k = 0; k < n; k++) {
            if (weight.get(k, k) < 0) {
                throw ProblemCode.BAD_COST.failure(
                        stated.place(),
                        entry(slot, weight, k, k) + ", but a weight on the diagonal cannot be negative");
            }
            if (slot == Slot.RU && weight.get(k, k) == 0) {
                throw ProblemCode.BAD_COST.failure(
                        stated.place(),
                        stated.expression() == null
                                ? "the control " + names.control(k)
                                        + " costs nothing, so its gains would have no bound; add the term "
                                        + names.control(k) + "/most, with the most that is tolerable"
                                : entry(slot, weight, k, k)
                                        + ", but Ru must be positive definite: a control that costs nothing gets gains without bound");
            }
        }
        double least = leastEigenvalue(weight);
        if (slot == Slot.RU && !(least > ROUNDING)) {
            throw ProblemCode.BAD_COST.failure(
                    stated.place(),
                    stated.expression() == null
                            ? "a combination of the controls costs nothing; give each control a term of its own"
                            : "Ru must be positive definite, but some combination of the controls costs nothing or less");
        }
        if (!(least >= -ROUNDING)) {
            throw ProblemCode.BAD_COST.failure(
                    stated.place(),
                    slot.word()
                            + " must be positive semidefinite, but it rewards some deviations; an entry off the diagonal is too large, or was rounded");
        }
        return Optional.of(weight);
    }

    /** Returns the matrix with what rounding left of an asymmetry removed. */
    private static Matrix symmetric(Slot slot, StatedMatrix stated) {
        Matrix weight = stated.matrix();
        double[][] entries = weight.toArray();
        for (int i = 0; i < entries.length; i++) {
            for (int j = i + 1; j < entries.length; j++) {
                if (Math.abs(entries[i][j] - entries[j][i]) > ROUNDING * scale(weight, i, j)) {
                    throw ProblemCode.BAD_COST.failure(
                            stated.place(),
                            slot.word() + " must be symmetric, but " + entry(slot, weight, i, j) + " and "
                                    + entry(slot, weight, j, i));
                }
                entries[j][i] = entries[i][j];
            }
        }
        return Matrix.of(entries);
    }

    private static double leastEigenvalue(Matrix weight) {
        int n = weight.rows();
        DMatrixRMaj scaled = new DMatrixRMaj(n, n);
        boolean isDiagonal = true;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double entry = i == j ? 1 : weight.get(i, j) == 0 ? 0 : weight.get(i, j) / scale(weight, i, j);
                if (Math.abs(entry) > 2) {
                    return -1;
                }
                scaled.set(i, j, entry);
                isDiagonal &= i == j || entry == 0;
            }
        }
        if (isDiagonal) {
            return 1;
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, false, true);
        return eigen.decompose(scaled)
                ? IntStream.range(0, n)
                        .mapToDouble(k -> eigen.getEigenvalue(k).real)
                        .min()
                        .orElseThrow()
                : Double.NaN;
    }

    private static double scale(Matrix weight, int i, int j) {
        return Math.sqrt(Math.abs(weight.get(i, i))) * Math.sqrt(Math.abs(weight.get(j, j)));
    }

    private static String entry(Slot slot, Matrix weight, int i, int j) {
        return slot.word() + "[" + (i + 1) + ", " + (j + 1) + "] is " + ValuePrinter.of(weight.get(i, j));
    }
}
