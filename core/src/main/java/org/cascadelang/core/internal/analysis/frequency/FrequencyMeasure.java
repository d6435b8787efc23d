package org.cascadelang.core.internal.analysis.frequency;

import java.util.Optional;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** A function of {@code G(j omega)} whose least value over all frequencies is an index. */
enum FrequencyMeasure {
    /** The least eigenvalue of the Hermitian part of G. */
    INPUT,
    /** The same of {@code inv(G)}. */
    OUTPUT,
    /** Minus the largest singular value of G. */
    GAIN;

    private static final double ROUNDING = 1e-15;

    /** Returns the value for this G. Empty if it needs an inverse that does not exist. */
    Optional<Reading> read(DMatrixRMaj g) {
        return (this == OUTPUT ? Dense.inverse(g) : Optional.of(g.copy())).map(subject -> read(g, subject));
    }

    private Reading read(DMatrixRMaj g, DMatrixRMaj subject) {
        double size = NormOps_DDRM.normF(subject);
        if (size == 0) {
            return new Reading(0, 0, 0);
        }
        double rounding = ROUNDING * (this == OUTPUT ? sensitivity(g, subject) : size);
        CommonOps_DDRM.divide(subject, size);
        DMatrixRMaj adjoint = CommonOps_DDRM.transpose(subject, null);
        double value = this == GAIN
                ? -Math.sqrt(Spectrum.ofSymmetric(CommonOps_DDRM.mult(adjoint, subject, null))[g.numRows - 1])
                : Spectrum.ofSymmetric(CommonOps_DDRM.add(adjoint, subject, null))[0] / 2;
        return new Reading(value * size, size, rounding);
    }

    /** Returns the norm of {@code |inv(G)| |G| |inv(G)|}, which bounds what rounding in G does to its inverse. */
    private static double sensitivity(DMatrixRMaj g, DMatrixRMaj inverse) {
        DMatrixRMaj sizes = Sparse.of(inverse).abs().dense();
        return NormOps_DDRM.normF(CommonOps_DDRM.mult(sizes, Sparse.of(g).abs().times(sizes), null));
    }

    /** Returns the supply that is singular at the frequencies where the value equals this level. */
    Supply supply(double level) {
        return switch (this) {
            case INPUT -> new Supply(0, 0.5, -level);
            case OUTPUT -> new Supply(-level, 0.5, 0);
            case GAIN -> new Supply(-1, 0, level * level);
        };
    }

    /** A value, the norm of the matrix that it was taken from, and the least error to expect in it. */
    record Reading(double value, double size, double rounding) {}

    /** The form {@code yy y'y + 2 wy w'y + ww w'w}. */
    record Supply(double yy, double wy, double ww) {}
}
