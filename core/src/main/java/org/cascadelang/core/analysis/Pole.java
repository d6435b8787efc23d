package org.cascadelang.core.analysis;

import org.cascadelang.core.internal.support.Decimals;

/**
 * An eigenvalue of a continuous-time system.
 *
 * @param real the rate of growth, per unit of time
 * @param imaginary the frequency, in radians per unit of time
 */
public record Pole(double real, double imaginary) {
    /** Returns the distance from the origin. */
    public double modulus() {
        return Math.hypot(real, imaginary);
    }

    /** Returns the damping ratio: 1 for a real pole that decays, 0 on the imaginary axis, negative for one that grows. */
    public double dampingRatio() {
        return real == 0 ? 0 : -real / modulus();
    }

    /** Returns text such as {@code -1.5 + 2.25i}, to four digits. */
    @Override
    public String toString() {
        String text = Decimals.text(real, 4);
        return imaginary == 0
                ? text
                : text + (imaginary < 0 ? " - " : " + ") + Decimals.text(Math.abs(imaginary), 4) + "i";
    }
}
