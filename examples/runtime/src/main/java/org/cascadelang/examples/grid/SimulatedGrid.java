package org.cascadelang.examples.grid;

import java.util.Arrays;

/** Stands in for the converters and lines of grid.cascade. It computes in absolute values. */
final class SimulatedGrid {
    static final int UNITS = 3;
    static final double RATED_VOLTAGE = 48;

    private static final double[] INDUCTANCE = {1.8e-3, 2.0e-3, 2.2e-3};
    private static final double[] CAPACITANCE = {2.2e-3, 1.9e-3, 1.7e-3};
    private static final double[] LOAD_RESISTANCE = {9.6, 8, 12};
    private static final double FILTER_RESISTANCE = 0.2;
    private static final double LINE_RESISTANCE = 0.5;
    private static final int STEPS_IN_A_PERIOD = 10;

    private final double[] voltages = new double[UNITS];
    private final double[] currents = new double[UNITS];
    private final double[] extraLoads = new double[UNITS];
    private final double[] applied = new double[UNITS];
    private final double[] commanded = new double[UNITS];

    /** Starts at rest under manual control, at this voltage. */
    SimulatedGrid(double voltage) {
        Arrays.fill(voltages, voltage);
        Arrays.setAll(currents, i -> voltage / LOAD_RESISTANCE[i]);
        Arrays.setAll(applied, i -> voltage + FILTER_RESISTANCE * currents[i]);
        Arrays.setAll(commanded, i -> applied[i]);
    }

    synchronized double voltage(int unit) {
        return voltages[unit];
    }

    synchronized double appliedControl(int unit) {
        return applied[unit];
    }

    /** Sets what a converter applies from the next period on, as a modulator does. */
    synchronized void command(int unit, double volts) {
        commanded[unit] = volts;
    }

    synchronized void addLoad(int unit, double amperes) {
        extraLoads[unit] += amperes;
    }

    synchronized void advanceOnePeriod(double seconds) {
        double h = seconds / STEPS_IN_A_PERIOD;
        for (int step = 0; step < STEPS_IN_A_PERIOD; step++) {
            double[] before = voltages.clone();
            Arrays.setAll(
                    currents,
                    i -> currents[i] + h * (applied[i] - before[i] - FILTER_RESISTANCE * currents[i]) / INDUCTANCE[i]);
            Arrays.setAll(voltages, i -> before[i] + h * chargingCurrent(i, before) / CAPACITANCE[i]);
        }
        Arrays.setAll(applied, i -> commanded[i]);
    }

    private double chargingCurrent(int i, double[] v) {
        double lines = (v[Math.max(i - 1, 0)] + v[Math.min(i + 1, UNITS - 1)] - 2 * v[i]) / LINE_RESISTANCE;
        return currents[i] + lines - v[i] / LOAD_RESISTANCE[i] - extraLoads[i];
    }
}
