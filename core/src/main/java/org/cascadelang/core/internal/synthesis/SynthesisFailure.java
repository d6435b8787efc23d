package org.cascadelang.core.internal.synthesis;

import java.util.List;

/**
 * Why the steps have ended without a design.
 *
 * @param subsystems those concerned, in the order of their declaration
 * @param figure for {@link Kind#BOUND}, the largest entry of the gentlest gains that were found
 */
public record SynthesisFailure(Kind kind, List<String> subsystems, double figure) {

    /** What stopped them. */
    public enum Kind {
        /** No storage fits a subsystem's port. */
        PORT,
        /** The subsystems have no local certificate, even without the rest of the network. */
        CONFLICT,
        /** A step has no solution, and the strategy allows no repair. */
        STEP,
        /** There are gains, but none were found within their bound. */
        BOUND,
        /** The upstream's owner has left too little margin. */
        UPSTREAM,
        /** The exact problem for these subsystems would take too long, and any simpler one has no solution. */
        WIDTH,
        /** A step has no solution, and its subsystems have too many states to be solved together. */
        SIZE,
        /** The storages grow or shrink from one subsystem to the next until they leave the range of doubles. */
        RANGE,
        /** The solver found neither a solution nor evidence against one. */
        PRECISION,
        /** The caller has found a proof that there is no design. */
        REFUTED
    }

    SynthesisFailure(Kind kind, List<String> subsystems) {
        this(kind, subsystems, 0);
    }

    /** Returns the failure of steps that were not taken, since a proof rules every design out. */
    public static SynthesisFailure refuted() {
        return new SynthesisFailure(Kind.REFUTED, List.of());
    }

    /** Returns the failure of a network whose storages would have to differ too much. */
    public static SynthesisFailure outOfRange() {
        return new SynthesisFailure(Kind.RANGE, List.of());
    }
}
