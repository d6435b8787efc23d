package org.cascadelang.core;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a design. Immutable: start from {@link #DEFAULT}, and each {@code with} method returns a copy. */
public final class Design {
    /** Strict passivity with feedback from neighbours, and no bounds. */
    public static final Design DEFAULT = new Design(new Settings());

    private final Settings settings;

    private Design(Settings settings) {
        this.settings = settings;
    }

    /** Returns what the certificate must show. */
    public Goal goal() {
        return settings.goal;
    }

    /** Returns the least decay rate of the state, per unit of time. */
    public double decay() {
        return settings.decay;
    }

    /** Returns which states a designed controller may read. */
    public Feedback feedback() {
        return settings.feedback;
    }

    /** Returns how the problem is split up. */
    public Strategy strategy() {
        return settings.strategy;
    }

    /** Returns the bound on the size of every gain entry. */
    public OptionalDouble maxGain() {
        return settings.maxGain;
    }

    /** Returns the sampling period at which the loop must be stable too. */
    public OptionalDouble period() {
        return settings.period;
    }

    /** Returns the time from sampling to actuation. It needs a period, and may exceed it. */
    public double delay() {
        return settings.delay;
    }

    /** Returns how old the values of neighbours may be. It needs a period. */
    public double linkDelay() {
        return settings.linkDelay;
    }

    /** Returns the bound for {@link Goal#L2_GAIN}; without one, a small bound is searched for. */
    public OptionalDouble gamma() {
        return settings.gamma;
    }

    /** Returns the weight of {@code -w'w} in the supply of the passivity goals. */
    public double inputIndex() {
        return settings.inputIndex;
    }

    /** Returns the weight of {@code -y'y} in the supply of the passivity goals. */
    public double outputIndex() {
        return settings.outputIndex;
    }

    /** Returns a copy with this goal. */
    public Design withGoal(Goal goal) {
        return with(copy -> copy.goal = goal);
    }

    /** Returns a copy with this decay rate, which must not be negative. */
    public Design withDecay(double decay) {
        return with(copy -> copy.decay = notNegative("decay", decay));
    }

    /** Returns a copy with this kind of feedback. */
    public Design withFeedback(Feedback feedback) {
        return with(copy -> copy.feedback = feedback);
    }

    /** Returns a copy with this strategy. */
    public Design withStrategy(Strategy strategy) {
        return with(copy -> copy.strategy = strategy);
    }

    /** Returns a copy with this bound on the gains, which must not be negative. */
    public Design withMaxGain(double maxGain) {
        return with(copy -> copy.maxGain = OptionalDouble.of(notNegative("maxGain", maxGain)));
    }

    /** Returns a copy with this sampling period, which must be positive. */
    public Design withPeriod(double period) {
        return with(copy -> copy.period = OptionalDouble.of(positive("period", period)));
    }

    /** Returns a copy with this time from sampling to actuation, which must not be negative. */
    public Design withDelay(double delay) {
        return with(copy -> copy.delay = notNegative("delay", delay));
    }

    /** Returns a copy with this greatest age of the values of neighbours, which must not be negative. */
    public Design withLinkDelay(double linkDelay) {
        return with(copy -> copy.linkDelay = notNegative("linkDelay", linkDelay));
    }

    /** Returns a copy with this bound on the L2 gain, which must be positive. */
    public Design withGamma(double gamma) {
        return with(copy -> copy.gamma = OptionalDouble.of(positive("gamma", gamma)));
    }

    /** Returns a copy with this input index; a negative one admits a shortage of passivity. */
    public Design withInputIndex(double index) {
        return with(copy -> copy.inputIndex = finite("inputIndex", index));
    }

    /** Returns a copy with this output index; a negative one admits a shortage of passivity. */
    public Design withOutputIndex(double index) {
        return with(copy -> copy.outputIndex = finite("outputIndex", index));
    }

    private Design with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Design(copy);
    }

    private static double finite(String setting, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(setting + " must be finite, but is " + value);
        }
        // Turns -0.0 into 0.0, so that equal settings compare equal.
        return value + 0.0;
    }

    static double notNegative(String setting, double value) {
        if (value < 0) {
            throw new IllegalArgumentException(setting + " must not be negative, but is " + value);
        }
        return finite(setting, value);
    }

    private static double positive(String setting, double value) {
        if (value <= 0) {
            throw new IllegalArgumentException(setting + " must be positive, but is " + value);
        }
        return finite(setting, value);
    }

    private List<Object> fields() {
        return List.of(
                goal(),
                decay(),
                feedback(),
                strategy(),
                maxGain(),
                period(),
                gamma(),
                inputIndex(),
                outputIndex(),
                delay(),
                linkDelay());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Design that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Design" + fields();
    }

    private static final class Settings {
        Goal goal = Goal.STRICTLY_PASSIVE;
        double decay;
        Feedback feedback = Feedback.NEIGHBOURS;
        Strategy strategy = Strategy.AUTO;
        OptionalDouble maxGain = OptionalDouble.empty();
        OptionalDouble period = OptionalDouble.empty();
        OptionalDouble gamma = OptionalDouble.empty();
        double inputIndex;
        double outputIndex;
        double delay;
        double linkDelay;

        Settings copy() {
            Settings copy = new Settings();
            copy.goal = goal;
            copy.decay = decay;
            copy.feedback = feedback;
            copy.strategy = strategy;
            copy.maxGain = maxGain;
            copy.period = period;
            copy.gamma = gamma;
            copy.inputIndex = inputIndex;
            copy.outputIndex = outputIndex;
            copy.delay = delay;
            copy.linkDelay = linkDelay;
            return copy;
        }
    }
}
