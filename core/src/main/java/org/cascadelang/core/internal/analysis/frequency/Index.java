package org.cascadelang.core.internal.analysis.frequency;

import java.util.OptionalDouble;
import org.cascadelang.core.internal.support.Decimals;

/**
 * A passivity index or an L2 gain.
 *
 * @param value empty where it is not finite, or no bound was found
 * @param frequency where it is attained, in radians per unit of time; 0 and infinity stand for limits. Empty for a
 *     bound
 */
public record Index(OptionalDouble value, OptionalDouble frequency) {
    static final Index NONE = new Index(OptionalDouble.empty(), OptionalDouble.empty());

    /** Drops the digits that the search does not resolve. */
    static Index at(double value, double frequency) {
        return new Index(
                OptionalDouble.of(Decimals.rounded(value, 7)), OptionalDouble.of(Decimals.rounded(frequency, 5)));
    }

    /** Returns a bound, or none if the number is not finite. */
    static Index bound(double value) {
        return Double.isFinite(value) ? new Index(OptionalDouble.of(value + 0.0), OptionalDouble.empty()) : NONE;
    }

    static Index unboundedAt(double frequency) {
        return new Index(OptionalDouble.empty(), OptionalDouble.of(Decimals.rounded(frequency, 5)));
    }
}
