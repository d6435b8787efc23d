package org.cascadelang.generator.internal.law;

import java.util.List;

/**
 * The signals of one kind in one subsystem.
 *
 * @param operatingPoint the value of each, from which the gains see the deviation
 * @param offset where they start among those of the whole network
 * @param column where they start in a gain on the subsystem, and in its message
 */
public record SignalGroup(MessagePart kind, List<String> names, List<Double> operatingPoint, int offset, int column) {
    /** Returns the number of signals. */
    public int size() {
        return names.size();
    }

    int end() {
        return offset + size();
    }
}
