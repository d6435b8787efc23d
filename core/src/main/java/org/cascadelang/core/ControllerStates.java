package org.cascadelang.core;

/**
 * The states c of one subsystem's controller: first an integral for each regulated signal, then the estimates.
 *
 * <p>The gains hold while the control that is computed is also applied. At a limit, the rows of c take on the further
 * term {@code E (applied - computed)}, so that an observer sees what the plant sees.
 *
 * @param integrals the number of integrals of {@code Cr x - r}
 * @param estimates the number of the other states
 * @param fromControl E for {@code dc/dt}: one row for each state, one column for each control
 * @param sampledFromControl E for {@code c(k+1)}; zero without a period
 */
public record ControllerStates(int integrals, int estimates, Matrix fromControl, Matrix sampledFromControl) {
    /** Checks the shapes. */
    public ControllerStates {
        if (integrals < 0 || estimates < 0) {
            throw new IllegalArgumentException("a number of states cannot be negative");
        }
        fromControl.requireShape("E", integrals + estimates, fromControl.columns());
        sampledFromControl.requireShape("the sampled E", integrals + estimates, fromControl.columns());
    }

    /** Returns those of a controller that has none, and this many controls. */
    public static ControllerStates none(int controls) {
        return new ControllerStates(0, 0, Matrix.zeros(0, controls), Matrix.zeros(0, controls));
    }

    /** Returns the length of c. */
    public int size() {
        return integrals + estimates;
    }
}
