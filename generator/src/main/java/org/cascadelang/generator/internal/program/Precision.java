package org.cascadelang.generator.internal.program;

/** The floating-point format in which a program computes. */
public enum Precision {
    SINGLE,
    DOUBLE;

    /** Returns the nearest number of this format, which may be infinite. */
    public double round(double value) {
        return this == SINGLE ? (float) value : value;
    }

    /** Returns the greatest finite number of this format that is not above a value. */
    public double roundDown(double value) {
        double rounded = round(Math.min(value, largest()));
        return rounded > value ? Math.nextDown((float) rounded) : rounded;
    }

    /** Returns the least finite number of this format that is not below a value. */
    public double roundUp(double value) {
        return 0 - roundDown(-value);
    }

    /**
     * Returns the nearest number, for a constant of the program.
     *
     * @throws IllegalArgumentException with a message for the user, if the format has none that is near
     */
    public double constant(double value) {
        double rounded = round(value);
        if (!Double.isFinite(rounded)) {
            throw new IllegalArgumentException("The controllers need the number " + value + ", which is beyond "
                    + (this == SINGLE ? "single" : "double") + " precision. Choose other units.");
        }
        return rounded;
    }

    /** Returns the greatest finite number. */
    public double largest() {
        return this == SINGLE ? Float.MAX_VALUE : Double.MAX_VALUE;
    }

    /** Returns the distance from 1 to the next number. */
    public double epsilon() {
        return this == SINGLE ? Math.ulp(1f) : Math.ulp(1.0);
    }
}
