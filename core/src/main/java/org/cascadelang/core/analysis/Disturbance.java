package org.cascadelang.core.analysis;

/**
 * A signal on one port, which is on from {@code start} until {@code end}. Disturbances on the same port add up.
 *
 * @param subsystem the name of the subsystem that is disturbed
 * @param port counts from 0 within the subsystem
 * @param amplitude the size of the constant or the sine
 * @param start when it is switched on
 * @param end when it is switched off; infinite for never
 * @param frequency of a sine, in radians per unit of time; 0 for a constant
 */
public record Disturbance(String subsystem, int port, double amplitude, double start, double end, double frequency) {
    /** Checks the amplitude and the times. */
    public Disturbance {
        require(Double.isFinite(amplitude), "the amplitude of a disturbance must be finite");
        require(start >= 0 && Double.isFinite(start), "a disturbance must start at time 0 or later");
        require(end > start, "the width of a pulse must be positive");
    }

    /** Returns a constant that is switched on and stays on. */
    public static Disturbance step(String subsystem, int port, double amplitude, double start) {
        return new Disturbance(subsystem, port, amplitude, start, Double.POSITIVE_INFINITY, 0);
    }

    /** Returns a constant that is on for a while. */
    public static Disturbance pulse(String subsystem, int port, double amplitude, double start, double width) {
        return new Disturbance(subsystem, port, amplitude, start, start + width, 0);
    }

    /** Returns {@code amplitude sin(frequency t)}. */
    public static Disturbance sine(String subsystem, int port, double amplitude, double frequency) {
        require(frequency > 0 && Double.isFinite(frequency), "the frequency of a sine must be positive");
        return new Disturbance(subsystem, port, amplitude, 0, Double.POSITIVE_INFINITY, frequency);
    }

    static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
