package org.cascadelang.generator.internal.controllers;

import java.util.List;
import org.cascadelang.core.Matrix;

/**
 * The control law {@code u = u0 + sum K (x - x0)} of one subsystem.
 *
 * @param slot the subsystem
 * @param u0 the operating point of its control
 * @param sources its own state, then those of the neighbours on which it has a gain, in their order in the network
 */
record Law(Slot slot, Matrix u0, List<Source> sources) {
    /** A method takes at most 255 parameters, and a reader far fewer. */
    private static final int MOST_NAMED_NEIGHBOURS = 32;

    /** Keeps the written-out sums below the 8000 bytes of code beyond which HotSpot only interprets a method. */
    private static final int MOST_WRITTEN_TERMS = 256;

    String className() {
        return slot.type() + "Controller";
    }

    List<Source> neighbours() {
        return sources.subList(1, sources.size());
    }

    /** Returns whether each neighbour's state is a parameter of its own, rather than a row of one. */
    boolean namesNeighbours() {
        return neighbours().size() <= MOST_NAMED_NEIGHBOURS;
    }

    /** Returns whether the sums are written out, rather than looped over tables. */
    boolean isWrittenOut() {
        long states = sources.stream().mapToLong(source -> source.k().columns()).sum();
        return namesNeighbours() && states * slot.controls() <= MOST_WRITTEN_TERMS;
    }

    boolean hasOperatingPoint() {
        return !u0.isZero()
                || sources.stream()
                        .anyMatch(source -> !source.slot().node().x0().isZero());
    }
}
