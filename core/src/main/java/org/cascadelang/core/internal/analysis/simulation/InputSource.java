package org.cascadelang.core.internal.analysis.simulation;

import java.util.Arrays;

/**
 * A signal that adds to one entry of {@code [w; r]}. It is 0 until its first switch, and then holds each level until
 * the next.
 *
 * @param owner the subsystem of that entry
 * @param frequency of the sine whose amplitude is the level; 0 for the level itself
 * @param switches ascending
 */
@SuppressWarnings("ArrayRecordComponent")
public record InputSource(int owner, int input, double frequency, double[] switches, double[] levels) {
    /** Returns the level that holds from this time on. */
    double levelAt(double time) {
        int found = Arrays.binarySearch(switches, time);
        int last = found >= 0 ? found : -found - 2;
        return last < 0 ? 0 : levels[last];
    }

    /** Returns the last time at which it is switched. */
    public double lastSwitch() {
        return Arrays.stream(switches).filter(Double::isFinite).max().orElse(0);
    }
}
