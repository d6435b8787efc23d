package org.cascadelang.core.internal.analysis;

import org.cascadelang.core.internal.support.Decimals;

/** An eigenvalue of a continuous-time system, per unit of time. */
public record Pole(double real, double imaginary) {
    public double modulus() {
        return Math.hypot(real, imaginary);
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
