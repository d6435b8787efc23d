package org.cascadelang.core.internal.compensator;

import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.compensator.Estimator.Hearing;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Riccati;
import org.cascadelang.core.internal.linalg.Sparse;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * An observer of reduced order whose error no unknown input reaches. With {@code T = toUnseen - L toSeen} that asks
 * for {@code T U = 0}. What is left free of L is the gain of a Kalman filter.
 *
 * @param decay the rate at which its error dies out, with its neighbours' errors at rest
 */
record UnknownInputObserver(Estimator estimator, double decay) {
    /** An input that shows this little in the sensors could be removed only by huge gains. */
    private static final double FAINT = 1e-6;

    private static final double[] SHARES_OF_TARGET = {1, 0.25, 0.05, 0};

    /**
     * What is asked of the error.
     *
     * @param least the decay that the design needs
     * @param target the decay that keeps the observer from being the slow part of the loop
     * @param speed 1 for ordinary gains, and more for faster ones
     */
    record Rates(double least, double target, double speed) {}

    /** Empty if the sensors cannot tell the inputs U from the state. */
    static Optional<UnknownInputObserver> of(
            DMatrixRMaj f, SensorBasis basis, DMatrixRMaj unknown, Hearing hearing, Rates rates, Runnable poll) {
        int seen = basis.toSeen().numRows;
        DMatrixRMaj split =
                Dense.transpose(Dense.sideBySide(Dense.transpose(basis.toSeen()), Dense.transpose(basis.toUnseen())));
        DMatrixRMaj inputs = ColumnSpace.of(Products.of(split, unknown)).basis();
        ColumnSpace shown = ColumnSpace.of(Dense.part(inputs, 0, 0, seen, inputs.numCols));
        if (shown.rank() < inputs.numCols || NormOps_DDRM.normF(shown.weights()) > 1 / FAINT) {
            return Optional.empty();
        }
        DMatrixRMaj forced = Products.of(
                Dense.part(inputs, seen, 0, f.numRows - seen, inputs.numCols),
                shown.weights(),
                Dense.transpose(shown.basis()));
        DMatrixRMaj clean = Dense.transpose(Dense.complement(shown.basis()));
        DMatrixRMaj effect = Products.of(basis.toSeen(), f, basis.unseen());
        DMatrixRMaj a = Dense.minus(Products.of(basis.toUnseen(), f, basis.unseen()), Dense.times(forced, effect));
        DMatrixRMaj c = Products.of(clean, effect);
        return filterGain(a, c, rates, poll).flatMap(gain -> {
            DMatrixRMaj l = Dense.plus(forced, Products.of(gain, clean));
            Estimator estimator = new Estimator(
                            Dense.minus(basis.toUnseen(), Products.of(l, basis.toSeen())),
                            Products.of(Dense.plus(basis.seen(), Products.of(basis.unseen(), l)), basis.fromSensors()),
                            basis.unseen(),
                            hearing,
                            Map.of())
                    .inUnitsOfStates();
            double decay = -Poles.of(Sparse.of(Dense.minus(a, Dense.times(gain, c))))
                    .get(0)
                    .real();
            return decay > rates.least() ? Optional.of(new UnknownInputObserver(estimator, decay)) : Optional.empty();
        });
    }

    private static Optional<DMatrixRMaj> filterGain(DMatrixRMaj a, DMatrixRMaj c, Rates rates, Runnable poll) {
        if (NormOps_DDRM.normF(c) == 0) {
            return Optional.of(new DMatrixRMaj(a.numRows, c.numRows));
        }
        DMatrixRMaj noise = Dense.scaled(rates.speed() * rates.speed(), Dense.identity(a.numRows));
        for (double share : SHARES_OF_TARGET) {
            double shift = rates.least() + share * rates.speed() * rates.target();
            DMatrixRMaj shifted = Dense.plus(Dense.transpose(a), Dense.scaled(shift, Dense.identity(a.numRows)));
            Optional<DMatrixRMaj> covariance = Riccati.stabilising(shifted, Dense.inner(c, c), noise, poll);
            if (covariance.isPresent()) {
                return Optional.of(Dense.outer(covariance.get(), c));
            }
        }
        return Optional.empty();
    }
}
