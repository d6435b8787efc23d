package org.cascadelang.core.internal.synthesis;

import org.cascadelang.core.Monitor;
import org.cascadelang.core.internal.analysis.Polling;

/** Ends the work when its monitor cancels it or runs out of time. */
public record Watch(Monitor monitor, boolean showsProgress) implements Runnable {
    /** Time is up. */
    public static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1;

        private OutOfTime() {
            super(null, null, false, false);
        }
    }

    /** Returns the watch for work on the side, whose progress would only confuse. */
    public Watch quiet() {
        return new Watch(monitor, false);
    }

    void progress(int done, int total) {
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
