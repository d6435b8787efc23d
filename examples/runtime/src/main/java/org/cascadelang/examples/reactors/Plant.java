package org.cascadelang.examples.reactors;

import java.util.Arrays;

/** Stands in for the real reactors of reactors.cascade. Left alone, their temperatures run away. */
final class Plant {
    static final int REACTORS = 3;
    static final double SET_POINT = 350;

    private static final double RUNAWAY = 2;
    private static final double EXCHANGE = 0.5;
    private static final double STEADY_JACKET = -40;
    private static final double LONGEST_STEP = 1e-4;

    private final double[] temperatures = {355, 348, 352};
    private final double[] jackets = {STEADY_JACKET, STEADY_JACKET, STEADY_JACKET};
    private final boolean[] quenched = new boolean[REACTORS];
    private final double[] rates = new double[REACTORS];

    synchronized double temperature(int reactor) {
        return temperatures[reactor];
    }

    synchronized void setJacket(int reactor, double heat) {
        jackets[reactor] = heat;
    }

    /** Stops the reaction, which is the safe state without a controller. */
    synchronized void quench(int reactor) {
        quenched[reactor] = true;
    }

    synchronized boolean isQuenched(int reactor) {
        return quenched[reactor];
    }

    /** Returns the largest distance of a temperature from the set point. */
    synchronized double error() {
        return Arrays.stream(temperatures)
                .map(temperature -> Math.abs(temperature - SET_POINT))
                .max()
                .orElseThrow();
    }

    synchronized void advance(double seconds) {
        int steps = (int) Math.ceil(seconds / LONGEST_STEP);
        for (int step = 0; step < steps; step++) {
            Arrays.setAll(rates, this::rate);
            Arrays.setAll(temperatures, i -> temperatures[i] + rates[i] * seconds / steps);
        }
    }

    private double rate(int i) {
        double left = temperatures[Math.max(i - 1, 0)];
        double right = temperatures[Math.min(i + 1, REACTORS - 1)];
        double reaction = RUNAWAY * (temperatures[i] - SET_POINT) + jackets[i] - STEADY_JACKET;
        return EXCHANGE * (left + right - 2 * temperatures[i]) + (quenched[i] ? 0 : reaction);
    }
}
