package org.cascadelang.lang.frontend.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Strategy;
import org.jspecify.annotations.Nullable;

/** What a {@code design} block can state. Each row says what values it takes, and where they go. */
@SuppressWarnings("ImmutableEnumChecker") // The rules hold only constants.
public enum Setting implements Term {
    GOAL(
            "goal",
            "What the certificate must show. The default is strictlyPassive.",
            option(Goal.STRICTLY_PASSIVE, "Passive from w to y, and every motion dissipates."),
            option(Goal.PASSIVE, "Passive from w to y; lossless motions are allowed."),
            option(Goal.STABLE, "Without disturbances, every motion dies out."),
            option(Goal.L2_GAIN, "The energy gain from w to y stays below gamma.")),
    DECAY(
            "decay",
            "The least decay rate of the state, per unit of time. The default is 0.",
            Design::withDecay,
            value -> value >= 0,
            "cannot be negative: decay = 2 asks for poles left of -2"),
    FEEDBACK(
            "feedback",
            "Which states a designed controller may read. The default is neighbours.",
            option(
                    Feedback.NEIGHBOURS,
                    "A controller reads its own state and those of the subsystems it is coupled with."),
            option(Feedback.LOCAL, "A controller reads only its own state."),
            option(Feedback.NONE, "No gains are designed: the plant is verified as it stands.")),
    STRATEGY(
            "strategy",
            "How the problem is split up. The default is auto.",
            option(Strategy.AUTO, "One subsystem at a time; where a step fails, the last few together."),
            option(Strategy.SEQUENTIAL, "One subsystem at a time, and nothing else."),
            option(Strategy.JOINT, "All subsystems at once.")),
    MAX_GAIN(
            "maxGain",
            "The bound on the size of every gain entry.",
            Design::withMaxGain,
            value -> value >= 0,
            "bounds a size, so it cannot be negative"),
    PERIOD(
            "period",
            "The sampling period of the controllers, at which the loop must be stable too.",
            Design::withPeriod,
            value -> value > 0,
            "must be positive; for continuous time, leave the line out"),
    DELAY(
            "delay",
            "The constant time from sampling to actuation. It needs a period, and may exceed it.",
            Design::withDelay,
            value -> value >= 0,
            "is a time, so it cannot be negative"),
    LINK_DELAY(
            "linkDelay",
            "How old the values of neighbours may be. It needs a period.",
            Design::withLinkDelay,
            value -> value >= 0,
            "is a time, so it cannot be negative"),
    GAMMA(
            "gamma",
            "The bound on the L2 gain from w to y, for the goal l2Gain. Without it, a small one is searched for.",
            Design::withGamma,
            value -> value > 0,
            "must be positive; to have a small one found, leave the line out"),
    INPUT_INDEX(
            "inputIndex",
            "The excess of passivity to prove at the input: the weight of -w'w in the supply.",
            Design::withInputIndex,
            value -> true,
            ""),
    OUTPUT_INDEX(
            "outputIndex",
            "The excess of passivity to prove at the output: the weight of -y'y in the supply.",
            Design::withOutputIndex,
            value -> true,
            "");

    /** A word that a setting can take, and what it does to a design. */
    public record Choice(String word, String meaning, UnaryOperator<Design> effect) implements Term {}

    /**
     * What a number does to a design.
     *
     * @param complaint follows the setting's name in the message about a number that is not allowed
     */
    public record NumberRule(BiFunction<Design, Double, Design> effect, DoublePredicate allowed, String complaint) {}

    private static final Setting[] ALL = values();

    private final String word;
    private final String meaning;
    private final List<Choice> choices;
    private final @Nullable NumberRule number;

    Setting(String word, String meaning, Choice... choices) {
        this.word = word;
        this.meaning = meaning;
        this.choices = List.of(choices);
        this.number = null;
    }

    Setting(
            String word,
            String meaning,
            BiFunction<Design, Double, Design> effect,
            DoublePredicate allowed,
            String complaint) {
        this.word = word;
        this.meaning = meaning;
        this.choices = List.of();
        this.number = new NumberRule(effect, allowed, complaint);
    }

    private static Choice option(Goal goal, String meaning) {
        return new Choice(goal.keyword(), meaning, design -> design.withGoal(goal));
    }

    private static Choice option(Feedback feedback, String meaning) {
        return new Choice(feedback.keyword(), meaning, design -> design.withFeedback(feedback));
    }

    private static Choice option(Strategy strategy, String meaning) {
        return new Choice(strategy.keyword(), meaning, design -> design.withStrategy(strategy));
    }

    /** Returns the words to choose from, or none if the setting is a number. */
    public List<Choice> choices() {
        return choices;
    }

    public Optional<NumberRule> number() {
        return Optional.ofNullable(number);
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
