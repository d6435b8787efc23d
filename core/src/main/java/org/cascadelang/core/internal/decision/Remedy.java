package org.cascadelang.core.internal.decision;

import java.util.List;
import org.cascadelang.core.Design;

/**
 * One change to a network that has no certificate, with which it has one.
 *
 * @param subsystems those that are changed; none for a setting
 * @param value the new value of a setting, or the size of a change to the plant
 * @param design the settings with which it was certified
 */
public record Remedy(Change change, List<String> subsystems, double value, Design design) {
    /** What is changed. */
    public enum Change {
        /** The locked gains of the subsystems, or of all, are designed anew. */
        UNLOCK,
        GOAL,
        /** Every fixed gain has the opposite sign. */
        OPPOSITE_SIGN,
        /** The fixed gains are designed instead. */
        FREE_GAINS,
        STRATEGY,
        FEEDBACK,
        DECAY,
        GAMMA,
        INPUT_INDEX,
        OUTPUT_INDEX,
        MAX_GAIN,
        DELAY,
        LINK_DELAY,
        PERIOD,
        /** The subsystems also measure the state whose index is the value. */
        SENSOR,
        /** Each state of the subsystems decays faster, by the value. */
        DAMPING,
        /** The couplings between the subsystems are multiplied by the value. */
        WEAKER_COUPLINGS,
        /** Each state of the subsystems has an actuator. */
        ACTUATORS
    }
}
