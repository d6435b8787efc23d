package org.cascadelang.runtime;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** Parks the thread until shortly before a deadline, and spins for the rest. */
final class SystemClock implements Clock {
    /** Windows wakes a parked thread on a tick of 15.6 ms. */
    private static final long WINDOWS_TICK_NANOS = 16_000_000;

    private final long spinNanos;
    private final LongSupplier time;
    private final LongConsumer park;

    SystemClock(long spinNanos, LongSupplier time, LongConsumer park) {
        this.spinNanos = spinNanos;
        this.time = time;
        this.park = park;
    }

    SystemClock(long spinNanos) {
        // Thread.sleep would round to milliseconds.
        this(spinNanos, System::nanoTime, LockSupport::parkNanos);
    }

    /** Returns how long before a deadline a thread must be awake on an operating system. */
    static long spinNanosOn(String system) {
        return system.startsWith("Windows") ? WINDOWS_TICK_NANOS : 0;
    }

    @Override
    public long nanoTime() {
        return time.getAsLong();
    }

    @Override
    public void sleepUntil(long deadlineNanos) throws InterruptedException {
        while (!Thread.interrupted()) {
            long remaining = deadlineNanos - nanoTime();
            if (remaining <= 0) {
                return;
            } else if (remaining > spinNanos) {
                park.accept(remaining - spinNanos);
            } else {
                Thread.onSpinWait();
            }
        }
        throw new InterruptedException();
    }
}
