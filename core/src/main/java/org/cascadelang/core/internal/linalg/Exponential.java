package org.cascadelang.core.internal.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The exact discretisation of {@code dx/dt = A x + B u} with u held: the matrix {@code [exp(A h) - I, Gamma]}.
 *
 * <p>Leaving the identity out keeps the slow modes of a stiff plant, which adding it would round away. Only products
 * and sums are used, so the units of state matter for the cost alone.
 */
public final class Exponential {
    private static final double SMALL_NORM = 2;
    private static final int TAYLOR_TERMS = 24;

    private Exponential() {}

    /** Returns {@code [exp(A h) - I, Gamma]}, with entries that are not finite if it overflows. */
    public static DMatrixRMaj minusIdentity(Sparse a, Sparse b, double h) {
        int doublings = Math.max(0, Math.getExponent(a.norm() * h / SMALL_NORM) + 1);
        double step = Math.scalb(h, -doublings);
        DMatrixRMaj first = new Sparse.Builder(a.rows(), a.columns() + b.columns())
                .add(0, 0, a)
                .add(0, a.columns(), b)
                .build()
                .times(step)
                .dense();
        DMatrixRMaj sum = first;
        for (int term = TAYLOR_TERMS; term >= 2; term--) {
            sum = a.times(sum);
            CommonOps_DDRM.add(first, step / term, sum, sum);
        }
        for (int i = 0; i < doublings; i++) {
            sum = doubled(sum);
        }
        return sum;
    }

    /** Returns the discretisation for twice the period: {@code (2 I + E) [E, Gamma]}. */
    public static DMatrixRMaj doubled(DMatrixRMaj step) {
        DMatrixRMaj e = CommonOps_DDRM.extract(step, 0, step.numRows, 0, step.numRows);
        DMatrixRMaj twice = CommonOps_DDRM.mult(e, step, null);
        CommonOps_DDRM.addEquals(twice, 2, step);
        return twice;
    }
}
