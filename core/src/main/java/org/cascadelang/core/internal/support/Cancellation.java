package org.cascadelang.core.internal.support;

import org.cascadelang.core.Monitor;

/** Ends the work when its monitor cancels it or runs out of time. */
public record Cancellation(Monitor monitor, boolean showsProgress) implements Runnable {
    /** Time is up. */
    public static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1;

        private OutOfTime() {
            super(null, null, false, false);
        }
    }

    /** Returns the cancellation for work on the side, whose progress would only confuse. */
    public Cancellation quiet() {
        return new Cancellation(monitor, false);
    }

    public void progress(int done, int total) {
        if (showsProgress) {
            monitor.progress(done, total);
        }
    }

    @Override
    public void run() {
        Polling.poll(monitor);
        if (monitor.isOutOfTime()) {
            throw new OutOfTime();
        }
    }
}
