package org.cascadelang.runtime;

/** A control law. A generated {@code NameControllers::control} is one. */
@FunctionalInterface
public interface Controller {
    /** Fills every entry of u from the state x. */
    void control(double[] x, double[] u);
}
