package org.cascadelang.core.internal.tuning;

import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;

/** When a sampled controller reads and acts. */
record Timing(double period, double delay, double linkDelay) {
    /** Each period of delay adds a state for each control, so longer delays are modelled with a longer period. */
    private static final int MOST_PERIODS = 4;

    /** A delay this near to whole periods is meant to be whole periods. */
    private static final double ROUNDING = 1e-9;

    /** Empty for a design in continuous time. */
    static Optional<Timing> of(Design design) {
        if (design.period().isEmpty()) {
            return Optional.empty();
        }
        double period = design.period().getAsDouble();
        double age = design.feedback() == Feedback.LOCAL ? 0 : Math.ceil(design.linkDelay() / period - ROUNDING);
        double longer = Math.max(period, (design.delay() + age * period) / MOST_PERIODS);
        // A hold lags by half its period, so the sum of both lags is kept.
        return Optional.of(new Timing(longer, Math.max(0, design.delay() - (longer - period) / 2), age * period));
    }

    Timing stretched(double factor) {
        return new Timing(factor * period, factor * delay, factor * linkDelay);
    }

    int wholePeriods() {
        return (int) (delay / period + ROUNDING);
    }

    /** Returns the time from a sample to the next change of the control. */
    double offset() {
        double rest = delay - wholePeriods() * period;
        return rest > ROUNDING * period ? rest : 0;
    }

    /** Returns the most periods by which the values of neighbours are older than a subsystem's own. */
    int age() {
        return (int) Math.ceil(linkDelay / period - ROUNDING);
    }
}
