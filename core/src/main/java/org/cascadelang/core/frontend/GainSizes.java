package org.cascadelang.core.frontend;

import java.util.OptionalDouble;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Result;
import org.cascadelang.core.internal.linalg.Blocks;

/** The sizes of gains as {@code maxGain} bounds them: in the rows of the controls, and not in those of a controller's states. */
public final class GainSizes {
    private GainSizes() {}

    /** Returns the largest entry of one gain of a result. */
    public static double of(Result result, Gain gain) {
        return Blocks.resized(
                        gain.k(),
                        result.network().node(gain.to()).controls(),
                        gain.k().columns())
                .maxAbs();
    }

    /** Returns the largest entry of all, if there are gains. */
    public static OptionalDouble largest(Result result) {
        return result.gains().stream().mapToDouble(gain -> of(result, gain)).max();
    }
}
