package org.cascadelang.core.internal.wording;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.support.Decimals;

/** The phrases that the messages about obstructions share. */
final class ObstructionPhrases {
    private static final int MOST_NAMES = 4;
    private static final int DIGITS = 4;
    private static final int SETTING_DIGITS = 15;
    private static final int MOST_DIGITS = 17;

    private final Network network;
    private final GainStructure structure;

    ObstructionPhrases(Network network) {
        this.network = network;
        structure = new GainStructure(network);
    }

    Design design() {
        return network.design();
    }

    Subsystem subsystem(int i) {
        return network.subsystems().get(i);
    }

    /** Returns whether the subsystem has an actuator that the design may not use. */
    boolean hasTiedActuator(int i) {
        return !subsystem(i).bu().isZero()
                && !structure.hasFreeGain(network.indexOf(subsystem(i).name()));
    }

    /** Returns "a", "a and b", "a, b and c", or the first few and a count. */
    static String list(List<String> items) {
        List<String> shown = new ArrayList<>(items);
        if (items.size() > MOST_NAMES) {
            shown = new ArrayList<>(items.subList(0, MOST_NAMES - 1));
            shown.add(items.size() - shown.size() + " more");
        }
        String last = shown.remove(shown.size() - 1);
        return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
    }

    /** Returns "the state a" or "the states a and b". */
    static String the(String kind, List<String> names) {
        return "the " + kind + (names.size() == 1 ? " " : "s ") + list(names);
    }

    /** Names subsystems, which are in ascending order. */
    String names(List<Integer> subsystems) {
        List<String> names = subsystems.stream().map(i -> subsystem(i).name()).toList();
        int last = names.size() - 1;
        boolean isLongRun = names.size() > MOST_NAMES && subsystems.get(last) - subsystems.get(0) == last;
        return isLongRun
                ? "the " + names.size() + " subsystems from " + names.get(0) + " to " + names.get(last)
                : list(names);
    }

    static String number(double value) {
        return number(value, DIGITS);
    }

    /** Shows a setting as its author wrote it. */
    static String setting(double value) {
        return number(value, SETTING_DIGITS);
    }

    /** Shows as many digits as it takes to tell the value from another. */
    static String numberBeside(double value, double other) {
        int digits = DIGITS;
        while (value != other && digits < MOST_DIGITS && number(value, digits).equals(number(other, digits))) {
            digits++;
        }
        return number(value, digits);
    }

    private static String number(double value, int digits) {
        return Double.isFinite(value) ? Decimals.text(value, digits) : Double.toString(value);
    }

    /** Opens a remedy with this verb, after pointing to any actuators of these subsystems that the design may not use. */
    String advise(List<Integer> subsystems, String verb) {
        if (subsystems.stream().noneMatch(this::hasTiedActuator)) {
            return Character.toUpperCase(verb.charAt(0)) + verb.substring(1);
        }
        return design().feedback() == Feedback.NONE
                ? "The setting feedback = none keeps the actuators idle: try without it, or " + verb
                : "That is with the gains that are fixed or locked: try others, or " + verb;
    }
}
