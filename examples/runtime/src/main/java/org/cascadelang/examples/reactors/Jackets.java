package org.cascadelang.examples.reactors;

import org.cascadelang.runtime.Actuators;

/** Drives the cooling jackets of {@code count} reactors, from {@code first} on. */
record Jackets(Plant plant, int first, int count) implements Actuators {
    @Override
    public void write(double[] u) {
        for (int i = 0; i < count; i++) {
            plant.setJacket(first + i, u[i]);
        }
    }

    @Override
    public void makeSafe() {
        for (int i = 0; i < count; i++) {
            plant.quench(first + i);
        }
    }
}
