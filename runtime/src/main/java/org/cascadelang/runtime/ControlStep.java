package org.cascadelang.runtime;

/** A call of a controller that may have states and set points. A generated {@code step} or {@code takeOver} is one. */
@FunctionalInterface
public interface ControlStep {
    /**
     * Runs once, on absolute values.
     *
     * @return false if the controller refuses these values, which stops the loop
     */
    boolean run(double[] measured, double[] setPoints, double[] u);
}
