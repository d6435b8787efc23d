package org.cascadelang.core.internal.support;

import java.util.concurrent.CancellationException;
import org.cascadelang.core.Monitor;

/** Lets a monitor stop an analysis. */
public final class Polling {
    private Polling() {}

    /** Throws a {@link CancellationException} if the answer is no longer wanted. */
    public static void poll(Monitor monitor) {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
    }
}
