package org.cascadelang.core;

import java.util.Optional;

/**
 * A subsystem's share of the cost, the integral of {@code x'Qx x + u'Ru u + z'Qz z}.
 *
 * @param qx the weight of the states, symmetric and positive semidefinite; zero if absent
 * @param ru the weight of the controls, symmetric and positive definite. A subsystem with an actuator needs it
 * @param qz the weight of the integrals z of the regulated signals' errors, like {@code qx}
 */
public record Cost(Optional<Matrix> qx, Optional<Matrix> ru, Optional<Matrix> qz) {
    /** Returns the cost with these weights on the states and the controls. */
    public static Cost of(Matrix qx, Matrix ru) {
        return new Cost(Optional.of(qx), Optional.of(ru), Optional.empty());
    }
}
