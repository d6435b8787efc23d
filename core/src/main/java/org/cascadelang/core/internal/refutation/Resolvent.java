package org.cascadelang.core.internal.refutation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** {@code R = inv(p I - U)} at a point p near an eigenvalue. For a complex p it is kept in real form, twice as large. */
final class Resolvent {
    private static final double NOTICEABLE = 0.01;

    private final int size;
    private final double real;
    private final double imaginary;
    private final DMatrixRMaj inverse;

    Resolvent(DMatrixRMaj u, double real, double imaginary) {
        size = u.numRows;
        this.real = real;
        int order = imaginary == 0 ? size : 2 * size;
        this.imaginary = imaginary;
        DMatrixRMaj shifted = repeated(u, order);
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

    /** Empty where the point is an eigenvalue to the last bit, or the numbers overflow. */
    Optional<Witness.NearResolvent> asWitness(double[] scales, DMatrixRMaj doubt) {
        return Dense.isFinite(inverse) && Dense.isFinite(doubt)
                ? Optional.of(new Witness.NearResolvent(
                        real,
                        imaginary,
                        Matrix.rowMajor(size, 1, scales),
                        Dense.toMatrix(doubt),
                        Dense.toMatrix(inverse)))
                : Optional.empty();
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
}
