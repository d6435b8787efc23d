package org.cascadelang.generator.internal.law;

import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/**
 * The gain of a controller on one subsystem.
 *
 * @param k rows for the controls and the next states, and a column for each entry of that subsystem's message
 */
public record GainBlock(NodeLayout from, Matrix k) {
    /** Returns whether a signal enters at all. */
    public boolean reads(SignalGroup group, int signal) {
        return IntStream.range(0, k.rows()).anyMatch(row -> k.get(row, group.column() + signal) != 0);
    }

    /** Returns whether any of these signals enters. */
    public boolean reads(SignalGroup group) {
        return IntStream.range(0, group.size()).anyMatch(signal -> reads(group, signal));
    }
}
