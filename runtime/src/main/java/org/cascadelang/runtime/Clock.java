package org.cascadelang.runtime;

import java.time.Duration;

/** The time of a loop. Tests and simulations supply their own, in which no real time passes. */
public interface Clock {
    /** The JVM's monotonic clock. On Windows, whose timer is coarse, it spins for the last 16 ms of each wait. */
    Clock SYSTEM = new SystemClock(SystemClock.spinNanosOn(System.getProperty("os.name", "")));

    /**
     * Returns the JVM's monotonic clock, which keeps a processor busy for this last part of each wait to end it on time.
     *
     * @throws IllegalArgumentException if the duration is negative
     */
    static Clock spinningFor(Duration lastPart) {
        if (lastPart.isNegative()) {
            throw new IllegalArgumentException("the time to spin must not be negative, but is " + lastPart);
        }
        return new SystemClock(lastPart.toNanos());
    }

    /** Returns the time in nanoseconds. As with {@link System#nanoTime()}, only differences have a meaning. */
    long nanoTime();

    /**
     * Returns once {@link #nanoTime()} has reached the deadline, and at once if it has already.
     *
     * @throws InterruptedException if the thread is interrupted
     */
    void sleepUntil(long deadlineNanos) throws InterruptedException;
}
