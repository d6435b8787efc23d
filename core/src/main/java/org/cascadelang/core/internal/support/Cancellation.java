package org.cascadelang.core.internal.support;

import java.util.concurrent.CancellationException;
import org.cascadelang.core.Monitor;

/** Ends the work when its monitor cancels it or runs out of time. */
public record Cancellation(Monitor monitor, boolean showsProgress) implements Runnable {
    /** Time is up. */
    public static final class OutOfTime extends CancellationException {
        private static final long serialVersionUID = 1;

        private OutOfTime() {
            super("the time limit has passed");
        }
    }

    /** Ends work that is no longer wanted, but that a time limit should let finish. */
    public static void poll(Monitor monitor) {
        if (monitor.isCancelled()) {
            throw new CancellationException();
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
        poll(monitor);
        if (monitor.isOutOfTime()) {
            throw new OutOfTime();
        }
    }
}
