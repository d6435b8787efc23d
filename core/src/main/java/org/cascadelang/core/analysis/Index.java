package org.cascadelang.core.analysis;

import java.util.OptionalDouble;

/**
 * A passivity index or an L2 gain.
 *
 * @param value empty where it is not finite, or no bound was found
 * @param frequency where it is attained, in radians per unit of time; 0 and infinity stand for limits. Empty for a
 *     bound
 */
public record Index(OptionalDouble value, OptionalDouble frequency) {
    /** Neither a value nor a frequency. */
    public static final Index NONE = new Index(OptionalDouble.empty(), OptionalDouble.empty());
}
