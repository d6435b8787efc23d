package org.cascadelang.core.internal.certificate;

import java.util.List;

/**
 * Why a candidate is no certificate.
 *
 * @param subsystems where the check failed; empty for the whole network
 * @param figure the longest period that is proved, or the rate of the growing mode; else 0
 */
public record Rejection(Flaw flaw, List<String> subsystems, double figure) implements CheckOutcome {
    /** The part of the check that failed. */
    public enum Flaw {
        /** A gain is not allowed, not the pinned one, or beyond its bound. */
        GAINS,
        /** The claim is weaker than the design asks, or stronger than the upstream's owner has promised. */
        CLAIM,
        /** The storage is not symmetric and positive definite. */
        STORAGE,
        /** The storage does not fit the port. */
        PORT,
        /** Energy may grow faster than it is supplied. */
        DISSIPATION,
        /** The tolerance of the goal {@code passive}, or a negative output index, may hide a growing mode. */
        GROWING_MODE,
        /** A set point has no integrator of its error. */
        TRACKING,
        /** With sensors or set points, some motion is not shown to die out. */
        SETTLING,
        /** The sampled loop is not known to be stable. */
        PERIOD
    }

    Rejection(Flaw flaw, String... subsystems) {
        this(flaw, List.of(subsystems), 0);
    }
}
