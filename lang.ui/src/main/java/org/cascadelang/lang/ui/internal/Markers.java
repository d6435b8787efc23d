package org.cascadelang.lang.ui.internal;

/** What Eclipse demands of markers. */
public final class Markers {
    /** An attribute may have 65,535 bytes. */
    private static final int LONGEST_MESSAGE = 20_000;

    private Markers() {}

    public static String cut(String message) {
        return message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
    }
}
