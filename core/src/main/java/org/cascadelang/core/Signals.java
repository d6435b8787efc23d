package org.cascadelang.core;

import java.util.List;

/**
 * The names of a subsystem's signals, in the order of its matrices. A list is empty where its signals have no names.
 *
 * @param states the entries of x
 * @param inputs the entries of the coupling input v
 * @param disturbances the entries of w
 * @param controls the entries of u
 * @param outputs the entries of y
 */
public record Signals(
        List<String> states,
        List<String> inputs,
        List<String> disturbances,
        List<String> controls,
        List<String> outputs) {
    /** No names at all. */
    public static final Signals UNNAMED = new Signals(List.of(), List.of(), List.of(), List.of(), List.of());

    /** Copies the lists. */
    public Signals {
        states = List.copyOf(states);
        inputs = List.copyOf(inputs);
        disturbances = List.copyOf(disturbances);
        controls = List.copyOf(controls);
        outputs = List.copyOf(outputs);
    }

    /** Returns the name of a state, counted from 0; without names, {@code x1}, {@code x2} and so on. */
    public String state(int index) {
        return name(states, "x", index);
    }

    /** Returns the name of a disturbance, counted from 0; without names, {@code w1} and so on. */
    public String disturbance(int index) {
        return name(disturbances, "w", index);
    }

    /** Returns the name of a control, counted from 0; without names, {@code u1} and so on. */
    public String control(int index) {
        return name(controls, "u", index);
    }

    /** Returns the name of an output, counted from 0; without names, {@code y1} and so on. */
    public String output(int index) {
        return name(outputs, "y", index);
    }

    private static String name(List<String> names, String letter, int index) {
        return names.isEmpty() ? letter + (index + 1) : names.get(index);
    }
}
