package org.cascadelang.core;

import java.util.List;

/**
 * Signals that are linear in a subsystem's state, such as its sensors.
 *
 * @param matrix one row for each signal, one column for each state
 * @param names one for each signal, or none at all
 */
public record Readout(Matrix matrix, List<String> names) {
    /** Copies the names, and checks their number. */
    public Readout {
        names = List.copyOf(names);
        if (!names.isEmpty() && names.size() != matrix.rows()) {
            throw new IllegalArgumentException(matrix.rows() + " signals cannot have the names " + names);
        }
    }

    /** Returns the signals with these rows, and no names. */
    public static Readout of(Matrix matrix) {
        return new Readout(matrix, List.of());
    }

    /** Returns the number of signals. */
    public int size() {
        return matrix.rows();
    }

    /** Returns the name of a signal, counted from 0; without names, the letter and a number from 1. */
    public String name(String letter, int index) {
        return names.isEmpty() ? letter + (index + 1) : names.get(index);
    }
}
