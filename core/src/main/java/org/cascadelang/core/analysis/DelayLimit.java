package org.cascadelang.core.analysis;

import java.util.OptionalDouble;
import org.cascadelang.core.internal.support.Decimals;

/**
 * How late the controls may act, all of them by the same time, at the design's period and link delay.
 *
 * @param shortest 0, or the design's delay if shorter ones are not proved
 * @param longest the loop is proved stable with every delay from the shortest up to this one
 * @param unstableNear about where it becomes unstable, if that was found. It is an estimate, and no proof
 */
public record DelayLimit(double shortest, double longest, OptionalDouble unstableNear) {
    /** Returns one sentence for users. */
    public String describe() {
        String proved = longest == shortest
                ? "no longer delay than " + Decimals.asWritten(longest) + " is proved safe"
                : "the loop is stable with any delay "
                        + (shortest > 0 ? "from " + Decimals.asWritten(shortest) + " " : "") + "up to "
                        + Decimals.asWritten(longest);
        return "At this period, " + proved
                + (unstableNear.isPresent()
                        ? "; it becomes unstable near " + Decimals.text(unstableNear.getAsDouble(), 3) + "."
                        : ".");
    }
}
