package org.cascadelang.core;

import java.util.concurrent.CancellationException;

/** Watches and stops long work. Its methods are called often, on the working thread, and must be quick. */
public interface Monitor {
    /** Never stops anything. */
    Monitor NONE = new Monitor() {};

    /** Returns whether the answer is no longer wanted; the work then ends with a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /** Returns whether time is up; a solve then answers {@link Verdict#UNDECIDED}. */
    default boolean isOutOfTime() {
        return false;
    }

    /** Hears that {@code done} of {@code total} subsystems are solved. */
    default void progress(int done, int total) {}
}
