package org.cascadelang.runtime;

/** Drives a plant. */
public interface Actuators {
    /** Applies the controls, which are all finite, and holds them until the next call. The array is reused. */
    void write(double[] u);

    /**
     * Takes the plant to whatever is safe without feedback, such as an open breaker or a closed brake. A loop calls this
     * exactly once, when it ends for any reason.
     */
    void makeSafe();
}
