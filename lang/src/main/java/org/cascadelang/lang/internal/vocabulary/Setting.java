package org.cascadelang.lang.internal.vocabulary;

import java.util.List;
import java.util.Optional;

/** What a {@code design} block can state. */
public enum Setting implements Term {
    GOAL("goal", "What the certificate must show. The default is strictlyPassive."),
    DECAY("decay", "The least decay rate of the state, per unit of time. The default is 0."),
    FEEDBACK("feedback", "Which states a designed controller may read. The default is neighbours."),
    STRATEGY("strategy", "How the problem is split up. The default is auto."),
    MAX_GAIN("maxGain", "The bound on the size of every gain entry."),
    PERIOD("period", "The sampling period of the controllers, at which the loop must be stable too."),
    GAMMA(
            "gamma",
            "The bound on the L2 gain from w to y, for the goal l2Gain. Without it, a small one is searched for."),
    INPUT_INDEX("inputIndex", "The excess of passivity to prove at the input: the weight of -w'w in the supply."),
    OUTPUT_INDEX("outputIndex", "The excess of passivity to prove at the output: the weight of -y'y in the supply.");

    private static final Setting[] ALL = values();

    private final String word;
    private final String meaning;

    Setting(String word, String meaning) {
        this.word = word;
        this.meaning = meaning;
    }

    /** A word that a setting can take. */
    public record Choice(String word, String meaning) implements Term {}

    /** Returns the words to choose from, or none if the setting is a number. */
    public List<Choice> choices() {
        return switch (this) {
            case GOAL ->
                List.of(
                        new Choice("strictlyPassive", "Passive from w to y, and every motion dissipates."),
                        new Choice("passive", "Passive from w to y; lossless motions are allowed."),
                        new Choice("stable", "Without disturbances, every motion dies out."),
                        new Choice("l2Gain", "The energy gain from w to y stays below gamma."));
            case FEEDBACK ->
                List.of(
                        new Choice(
                                "neighbours",
                                "A controller reads its own state and those of the subsystems it is coupled with."),
                        new Choice("local", "A controller reads only its own state."),
                        new Choice("none", "No gains are designed: the plant is verified as it stands."));
            case STRATEGY ->
                List.of(
                        new Choice("auto", "One subsystem at a time; where a step fails, the last few together."),
                        new Choice("sequential", "One subsystem at a time, and nothing else."),
                        new Choice("joint", "All subsystems at once."));
            default -> List.of();
        };
    }

    public static Optional<Setting> named(String word) {
        return Term.find(ALL, word);
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
