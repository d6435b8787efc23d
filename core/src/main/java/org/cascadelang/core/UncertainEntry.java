package org.cascadelang.core;

/**
 * An entry of one of the plant's matrices that depends on {@link UncertainParameter}s.
 *
 * @param subsystem the owner of the matrix; for a coupling, the subsystem that is driven
 * @param matrix which of its matrices
 * @param from for a coupling, the subsystem that drives it; otherwise the owner again
 * @param row counted from 0
 * @param column counted from 0
 * @param value the entry
 */
public record UncertainEntry(String subsystem, Of matrix, String from, int row, int column, Formula value) {
    /** The matrices that may be uncertain. */
    public enum Of {
        /** The state matrix. */
        A,
        /** The matrix of the coupling input. */
        BV,
        /** The matrix of the disturbance. */
        BW,
        /** The matrix of the control. */
        BU,
        /** The output matrix. */
        C,
        /** The feedthrough. */
        D,
        /** A coupling. */
        H
    }

    /** Checks that only a coupling names a second subsystem. */
    public UncertainEntry {
        if (matrix != Of.H && !from.equals(subsystem)) {
            throw new IllegalArgumentException(matrix + " of " + subsystem + " cannot come from " + from);
        }
    }

    /** Returns an entry of a subsystem's own matrix. */
    public static UncertainEntry of(String subsystem, Of matrix, int row, int column, Formula value) {
        return new UncertainEntry(subsystem, matrix, subsystem, row, column, value);
    }

    /** Returns an entry of the coupling {@code to <- from}. */
    public static UncertainEntry ofCoupling(String to, String from, int row, int column, Formula value) {
        return new UncertainEntry(to, Of.H, from, row, column, value);
    }
}
