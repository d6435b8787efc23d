package org.cascadelang.core.internal.refutation;

import java.util.Arrays;
import java.util.List;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** {@code R = inv(p I - U)} at a point p near an eigenvalue. For a complex p it is kept in real form, twice as large. */
final class Resolvent {
    private static final double NOTICEABLE = 0.01;

    private final int size;
    private final double real;
    private final DMatrixRMaj shifted;
    private final DMatrixRMaj inverse;

    Resolvent(DMatrixRMaj u, double real, double imaginary) {
        size = u.numRows;
        this.real = real;
        int order = imaginary == 0 ? size : 2 * size;
        shifted = repeated(u, order);
        CommonOps_DDRM.changeSign(shifted);
        for (int i = 0; i < order; i++) {
            shifted.add(i, i, real);
            shifted.add(i, (i + size) % order, i < size ? -imaginary : imaginary);
        }
        inverse = shifted.copy();
        if (!CommonOps_DDRM.invert(inverse)) {
            inverse.fill(Double.NaN);
        }
    }

    /**
     * The real part of {@code trace R} is the sum of {@code Re 1 / (p - s)} over the eigenvalues s, and one that is not
     * beyond the line adds at most {@code 1 / (Re p - line)}. Unlike a residual, this holds for repeated ones too.
     *
     * @param margin the proof holds for every matrix within this many {@code slacks} of U
     */
    boolean provesEigenvalueBeyond(double line, DMatrixRMaj slacks, double margin) {
        int order = inverse.numRows;
        DMatrixRMaj sizes = absolute(inverse);
        DMatrixRMaj doubt = repeated(slacks, order);
        CommonOps_DDRM.addEquals(doubt, absolute(shifted));
        // The true inverse is R inv(I - E), with |E| <= |I - (p I - U) R| + margin doubt |R|.
        DMatrixRMaj residual = CommonOps_DDRM.identity(order);
        CommonOps_DDRM.multAdd(-1, shifted, inverse, residual);
        DMatrixRMaj error = absolute(residual);
        CommonOps_DDRM.multAdd(margin, doubt, sizes, error);
        double norm = NormOps_DDRM.inducedPInf(error);
        double firstOrder = CommonOps_DDRM.elementSum(
                CommonOps_DDRM.elementMult(sizes, CommonOps_DDRM.transpose(error, null), null));
        double higherOrders = CommonOps_DDRM.elementSum(sizes) * norm * norm / (1 - norm);
        return norm < 0.5 && CommonOps_DDRM.trace(inverse) - firstOrder - higherOrders > order / (real - line);
    }

    /** The diagonal of R holds each state's participation factor, which does not depend on units. */
    List<Integer> leadingStates() {
        double[] shares = new double[size];
        Arrays.setAll(
                shares, i -> Math.hypot(inverse.get(i, i), inverse.numRows > size ? inverse.get(i + size, i) : 0));
        double largest = Arrays.stream(shares).max().orElseThrow();
        return IndexLists.where(size, i -> shares[i] >= NOTICEABLE * largest);
    }

    private static DMatrixRMaj repeated(DMatrixRMaj block, int order) {
        DMatrixRMaj whole = new DMatrixRMaj(order, order);
        for (int corner = 0; corner < order; corner += block.numRows) {
            CommonOps_DDRM.insert(block, whole, corner, corner);
        }
        return whole;
    }

    private static DMatrixRMaj absolute(DMatrixRMaj matrix) {
        DMatrixRMaj sizes = matrix.copy();
        CommonOps_DDRM.abs(sizes);
        return sizes;
    }
}
