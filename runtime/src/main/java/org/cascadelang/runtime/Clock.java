package org.cascadelang.runtime;

/** The time of a loop. Tests and simulations supply their own, in which no real time passes. */
public interface Clock {
    /** The JVM's monotonic clock. */
    Clock SYSTEM = new SystemClock();

    /** Returns the time in nanoseconds. As with {@link System#nanoTime()}, only differences have a meaning. */
    long nanoTime();

    /**
     * Returns once {@link #nanoTime()} has reached the deadline, and at once if it has already.
     *
     * @throws InterruptedException if the thread is interrupted
     */
    void sleepUntil(long deadlineNanos) throws InterruptedException;
}
