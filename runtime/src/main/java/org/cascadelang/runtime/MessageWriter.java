package org.cascadelang.runtime;

/** Tells neighbours what their gains read. A generated {@code share} is one. */
@FunctionalInterface
public interface MessageWriter {
    /** Fills the message from the measurements, the controller's own states and the set points. */
    void write(double[] measured, double[] setPoints, double[] message);
}
