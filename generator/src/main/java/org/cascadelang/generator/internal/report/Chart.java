package org.cascadelang.generator.internal.report;

import java.util.List;

/** A figure with two axes. Its series are drawn in order, and cut off at the frame. */
record Chart(String title, String caption, Axis x, Axis y, List<Series> series, Forbidden forbidden) {
    /** The side that is shaded, because a good design keeps out of it. */
    enum Forbidden {
        NOTHING,
        RIGHT_OF_ZERO,
        BELOW_ZERO
    }
}
