package org.cascadelang.core;

/**
 * Verifies networks and designs their controllers.
 *
 * <p>An engine remembers the steps of its last solve, so that solving an edited network repeats only what the edit
 * touches. That never changes a result. Calls on one engine run one after the other.
 */
public final class Engine {
    /** Solves a network, however long it takes. */
    public Result solve(Network network) {
        return solve(network, Monitor.NONE);
    }

    /**
     * Solves a network.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    @SuppressWarnings("DoNotCallSuggester")
    public synchronized Result solve(Network network, Monitor monitor) {
        throw new UnsupportedOperationException("the solver is not written yet");
    }
}
