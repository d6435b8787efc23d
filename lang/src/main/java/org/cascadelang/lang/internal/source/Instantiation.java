package org.cascadelang.lang.internal.source;

/**
 * Which of the runs of a statement is meant.
 *
 * @param subsystem the one that is being made, or empty
 * @param isInstance whether the same text makes other subsystems too
 * @param iteration the loop variables, as in {@code i = 2}, or empty
 */
public record Instantiation(String subsystem, boolean isInstance, String iteration) {
    public static final Instantiation ONLY = new Instantiation("", false, "");

    /** Returns {@code cell[1]} or {@code i = 2}; empty for a statement that runs once. */
    public String label() {
        return isInstance ? subsystem : iteration;
    }
}
