package org.cascadelang.core.internal.decision;

import java.util.Map;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CheckOutcome;

/**
 * The checker's ruling on one way to run a state feedback from the sensors.
 *
 * @param estimated the T of each new controller whose estimates follow {@code T x}
 * @param fitness see {@link RobustnessSearch#fitness}; negative without a certificate
 */
record Realisation(CheckOutcome outcome, Map<String, Matrix> estimated, double fitness) {
    /** A design that was tried later must be this much fitter to replace an earlier one. */
    private static final double CLEARLY = 1.1;

    boolean isFit() {
        return fitness >= 1;
    }

    boolean isCertified() {
        return outcome instanceof Certificate;
    }

    boolean beats(Realisation earlier) {
        return isCertified() && (isFit() || fitness > CLEARLY * earlier.fitness);
    }
}
