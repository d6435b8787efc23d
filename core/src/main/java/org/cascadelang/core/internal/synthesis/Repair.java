package org.cascadelang.core.internal.synthesis;

import java.util.List;

/**
 * A step that had no solution, and the subsystems that were then solved together.
 *
 * @param changed the earlier gains that are different now, each as the names of its two subsystems
 */
public record Repair(String failed, List<String> window, List<Pair> changed) {
    /** The gain by which {@code to} reads {@code from}. */
    public record Pair(String to, String from) {}
}
