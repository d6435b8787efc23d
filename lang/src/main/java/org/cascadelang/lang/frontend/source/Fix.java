package org.cascadelang.lang.frontend.source;

/** A quick fix: one replacement in the file that was evaluated. An empty location inserts. */
public record Fix(String title, Location location, String replacement) {
    /** Offers another spelling. */
    public static Fix changeTo(Location location, String replacement) {
        return new Fix("Change to " + replacement, location, replacement);
    }
}
