package org.cascadelang.generator.internal.controllers;

import java.util.Locale;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/**
 * A state vector that a controller reads.
 *
 * @param number 0 for the controller's own state, and from 1 for its neighbours'
 * @param slot whose state it is
 * @param k the gain on it
 */
record Source(int number, Slot slot, Matrix k) {
    boolean isOwn() {
        return number == 0;
    }

    /** Returns the name of the parameter that holds the state. */
    String array() {
        return isOwn() ? "x" : "x" + slot.type();
    }

    /** Returns the name of the parameter that says where the state starts in its array. */
    String offset() {
        return isOwn() ? "at" : "at" + slot.type();
    }

    /** Returns the name of the constant that holds the state's length. */
    String length() {
        return isOwn() ? "STATES" : slot.type().toUpperCase(Locale.ROOT) + "_STATES";
    }

    boolean uses(int state) {
        return IntStream.range(0, k.rows()).anyMatch(control -> k.get(control, state) != 0);
    }
}
