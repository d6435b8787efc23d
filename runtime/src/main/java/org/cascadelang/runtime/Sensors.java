package org.cascadelang.runtime;

/** Measures a plant's state. */
@FunctionalInterface
public interface Sensors {
    /** Fills every entry of x with its absolute value. An entry that is left out, NaN or infinite stops the loop. */
    void read(double[] x);
}
