package org.cascadelang.core.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Eigenvalues that do not depend on the units of a matrix. */
public final class Spectrum {
    /** A mode this much slower than the fastest is an integrator. */
    private static final double AT_REST = 1e-12;

    private Spectrum() {}

    /**
     * Returns the eigenvalues. One-way couplings are split off first: they do not move any eigenvalue, but would smear
     * the repeated ones of a cascade of equal stages.
     */
    public static List<Complex_F64> of(Sparse matrix) {
        List<Complex_F64> values = new ArrayList<>();
        for (int[] component : StrongComponents.of(matrix)) {
            Sparse block = component.length == matrix.rows() ? matrix : matrix.select(component);
            values.addAll(ofBalanced(block.similar(Balance.scales(block)).dense()));
        }
        return values;
    }

    /** Returns the eigenvalues of a matrix that is in good units already. */
    public static List<Complex_F64> ofBalanced(DMatrixRMaj matrix) {
        if (matrix.numRows == 1) {
            return List.of(new Complex_F64(matrix.get(0), 0));
        }
        double unit = unit(matrix);
        DMatrixRMaj scaled = matrix.copy();
        CommonOps_DDRM.divide(scaled, unit);
        return FrancisQr.eigenvalues(scaled, unit);
    }

    /** Returns the eigenvalues of a symmetric matrix, ascending. */
    public static double[] ofSymmetric(DMatrixRMaj matrix) {
        double unit = unit(matrix);
        DMatrixRMaj scaled = matrix.copy();
        CommonOps_DDRM.divide(scaled, unit);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.numRows, false, true);
        if (!eigen.decompose(scaled)) {
            return ofBalanced(matrix).stream()
                    .mapToDouble(value -> value.real)
                    .sorted()
                    .toArray();
        }
        double[] values = new double[matrix.numRows];
        Arrays.setAll(values, i -> eigen.getEigenvalue(i).real * unit);
        Arrays.sort(values);
        return values;
    }

    /** Returns the largest modulus. */
    public static double radius(List<Complex_F64> values) {
        return values.stream().mapToDouble(Complex_F64::getMagnitude).max().orElse(0);
    }

    /** Returns the moduli, ascending. */
    public static double[] moduli(List<Complex_F64> values) {
        return values.stream().mapToDouble(Complex_F64::getMagnitude).sorted().toArray();
    }

    /** Returns the least modulus that is not an integrator's; infinite if there is none. */
    public static double slowestRate(List<Complex_F64> values) {
        double atRest = AT_REST * radius(values);
        return Arrays.stream(moduli(values))
                .filter(rate -> rate > atRest)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    static double unit(DMatrixRMaj matrix) {
        double largest = CommonOps_DDRM.elementMaxAbs(matrix);
        return largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
    }
}
