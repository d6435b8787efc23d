package org.cascadelang.core.internal.wording;

import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.problem.GainStructure;

/** The phrases that the messages about obstructions share. */
final class ObstructionPhrases {
    private static final int MOST_NAMES = 4;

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

    /** Names subsystems, which are in ascending order. */
    String names(List<Integer> subsystems) {
        List<String> names = subsystems.stream().map(i -> subsystem(i).name()).toList();
        int last = names.size() - 1;
        boolean isLongRun = names.size() > MOST_NAMES && subsystems.get(last) - subsystems.get(0) == last;
        return isLongRun
                ? "the " + names.size() + " subsystems from " + names.get(0) + " to " + names.get(last)
                : Wording.list(names);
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
