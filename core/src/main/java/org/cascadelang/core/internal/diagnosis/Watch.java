package org.cascadelang.core.internal.diagnosis;

import java.util.concurrent.CancellationException;
import org.cascadelang.core.Monitor;

/** Ends the search for proofs, from any depth, when its monitor says so. */
final class Watch {
    private final Monitor monitor;
    private boolean searching;

    Watch(Monitor monitor) {
        this.monitor = monitor;
    }

    void poll() {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
        if (searching && monitor.isOutOfTime()) {
            throw new OutOfTime();
        }
    }

    void runWhileThereIsTime(Runnable search) {
        searching = true;
        try {
            search.run();
        } catch (OutOfTime expected) {
            // What has been proved so far stands, and may still be put into words.
        }
        searching = false;
    }

    /** Runs one attempt at a proof. */
    void attempt(Runnable proof) {
        poll();
        try {
            proof.run();
        } catch (ArithmeticException expected) {
            // Numbers that overflow, or fractions too long to work with, prove nothing.
        }
    }

    private static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
