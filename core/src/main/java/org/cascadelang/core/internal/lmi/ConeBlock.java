package org.cascadelang.core.internal.lmi;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.mult.MatrixMatrixMult_DDRM;

/** One inequality during the search: its relaxed value {@code S = F(y) + shift allowance I} and its multiplier Z. */
final class ConeBlock {
    private static final double START_MARGIN = 0.01;

    final Coefficients coefficients;
    private final Inequality inequality;
    private final int size;
    private final DMatrixRMaj s;
    private final DMatrixRMaj inverse;
    private final DMatrixRMaj z;
    private final DMatrixRMaj sStep;
    private final DMatrixRMaj zStep;
    private double allowance;

    ConeBlock(Inequality inequality) {
        this.inequality = inequality;
        coefficients = new Coefficients(inequality);
        size = inequality.size;
        s = new DMatrixRMaj(size, size);
        inverse = new DMatrixRMaj(size, size);
        z = new DMatrixRMaj(size, size);
        sStep = new DMatrixRMaj(size, size);
        zStep = new DMatrixRMaj(size, size);
    }

    /** Relaxes the inequality until it holds at y, and centres Z. Returns whether it needed relaxing. */
    boolean start(double[] y, ScratchMatrices work) {
        if (!holds(y, -START_MARGIN, work)) {
            allowance = 1;
            while (!work.isDefinite(s, allowance / 2, sStep) && allowance < 1e100) {
                allowance *= 2;
            }
        }
        addToDiagonal(s, allowance);
        work.invert(s, z);
        return allowance > 0;
    }

    /** Returns whether {@code F(y) + slack I} is positive definite. */
    boolean holds(double[] y, double slack, ScratchMatrices work) {
        evaluate(y, work);
        CommonOps_DDRM.setIdentity(sStep);
        return work.isDefinite(s, slack, sStep);
    }

    /** Moves to a point, or returns false if rounding has put it outside. */
    boolean moveTo(double[] y, double shift, ScratchMatrices work) {
        evaluate(y, work);
        addToDiagonal(s, shift * allowance);
        return work.invert(s, inverse);
    }

    /** Returns the equivalent inequality whose relaxed value at a point is the identity. */
    Inequality whitened(double[] y, double shift, ScratchMatrices work) {
        evaluate(y, work);
        addToDiagonal(s, shift * allowance);
        DMatrixRMaj root = s.copy();
        if (inequality.isDomain || !new CholeskyDecompositionInner_DDRM(true).decompose(root)) {
            return inequality;
        }
        TriangularSolver_DDRM.invertLower(root.data, size);
        return inequality.congruent(root);
    }

    DMatrixRMaj multiplier() {
        return z;
    }

    private void evaluate(double[] y, ScratchMatrices work) {
        coefficients.apply(y, s, work.dualImages);
        CommonOps_DDRM.addEquals(s, inequality.constant);
    }

    /**
     * Adds its part of the Newton equations.
     *
     * @param system gains {@code tr(A_i inv(S) A_j Z)}
     * @param pull gains {@code A*(mu inv(S))}, which leads to the centre
     * @param push gains {@code A*(shift allowance inv(S) Z)}, which removes the shift
     * @param dualCost gains {@code A*(Z)}
     */
    void assemble(
            double mu,
            double shift,
            NewtonSystem system,
            double[] pull,
            double[] push,
            double[] dualCost,
            ScratchMatrices work) {
        Coefficients a = coefficients;
        a.project(inverse, work.inverseImages, work.inverseGram);
        a.project(z, work.dualImages, work.dualGram);
        double relaxed = shift * allowance;
        for (int i = 0; i < a.variables.length; i++) {
            for (int t = a.starts[i]; t < a.starts[i + 1]; t++) {
                int u = a.left[t];
                int v = a.right[t];
                if (relaxed > 0) {
                    push[a.variables[i]] += a.weights[t] * relaxed * mixed(u, v, work);
                }
                pull[a.variables[i]] += 2 * a.weights[t] * mu * work.inverseGram[u][v];
                dualCost[a.variables[i]] += 2 * a.weights[t] * work.dualGram[u][v];
                addCurvature(i, t, work);
            }
            system.takeRow(a.variables, i, work.row);
        }
    }

    private double mixed(int u, int v, ScratchMatrices work) {
        double[] su = work.inverseImages[u];
        double[] sv = work.inverseImages[v];
        double[] zu = work.dualImages[u];
        double[] zv = work.dualImages[v];
        double sum = 0;
        for (int r = 0; r < size; r++) {
            sum += su[r] * zv[r] + sv[r] * zu[r];
        }
        return sum;
    }

    /** Pairs one dyad of variable i with those of the variables from i on. */
    private void addCurvature(int i, int dyad, ScratchMatrices work) {
        Coefficients a = coefficients;
        double[] su = work.inverseGram[a.left[dyad]];
        double[] sv = work.inverseGram[a.right[dyad]];
        double[] zu = work.dualGram[a.left[dyad]];
        double[] zv = work.dualGram[a.right[dyad]];
        double weight = a.weights[dyad];
        for (int j = i, t = a.starts[i]; j < a.variables.length; j++) {
            double sum = 0;
            for (int end = a.starts[j + 1]; t < end; t++) {
                int p = a.left[t];
                int q = a.right[t];
                sum += a.weights[t] * (sv[p] * zu[q] + sv[q] * zu[p] + su[p] * zv[q] + su[q] * zv[p]);
            }
            work.row[j] += weight * sum;
        }
    }

    /**
     * Derives the steps of S and Z from that of y, which removes this much of the shift.
     *
     * @return the squared size of the step of S, relative to S
     */
    double aim(double[] yStep, double mu, double removed, ScratchMatrices work) {
        coefficients.apply(yStep, sStep, work.dualImages);
        addToDiagonal(sStep, -removed * allowance);
        // dZ = mu inv(S) - Z - sym(inv(S) dS Z)
        MatrixMatrixMult_DDRM.multTransB(inverse, sStep, work.product);
        MatrixMatrixMult_DDRM.multTransB(work.product, z, zStep);
        double change = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                int at = i * size + j;
                double step = mu * inverse.data[at] - z.data[at] - (zStep.data[at] + zStep.data[j * size + i]) / 2;
                zStep.data[at] = step;
                zStep.data[j * size + i] = step;
                change += (i == j ? 1 : 2) * work.product.data[at] * work.product.data[j * size + i];
            }
        }
        return change;
    }

    double longestPrimalStep(double most, ScratchMatrices work) {
        return work.longestStep(s, sStep, most);
    }

    double longestDualStep(double most, ScratchMatrices work) {
        return work.longestStep(z, zStep, most);
    }

    void stepDual(double length) {
        CommonOps_DDRM.addEquals(z, length, zStep);
    }

    /** Returns {@code tr(F(0) Z)}, which is negative where Z speaks against a solution. */
    double dualConstant() {
        double sum = 0;
        for (int i = 0; i < size * size; i++) {
            sum += inequality.constant.data[i] * z.data[i];
        }
        return sum;
    }

    /** Returns how hard Z presses an unknown that must stay positive towards zero. */
    double pressure() {
        return inequality.isDomain ? CommonOps_DDRM.trace(z) : 0;
    }

    private void addToDiagonal(DMatrixRMaj matrix, double value) {
        for (int i = 0; i < size; i++) {
            matrix.data[i * size + i] += value;
        }
    }
}
