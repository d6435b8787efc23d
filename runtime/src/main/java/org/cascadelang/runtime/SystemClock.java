package org.cascadelang.runtime;

import java.util.concurrent.locks.LockSupport;

final class SystemClock implements Clock {
    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public void sleepUntil(long deadlineNanos) throws InterruptedException {
        // Thread.sleep would round to milliseconds; parking may end early.
        while (!Thread.interrupted()) {
            long remaining = deadlineNanos - nanoTime();
            if (remaining <= 0) {
                return;
            }
            LockSupport.parkNanos(remaining);
        }
        throw new InterruptedException();
    }
}
