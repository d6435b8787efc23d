package org.cascadelang.core;

import org.cascadelang.core.internal.decision.DesignPipeline;

/**
 * Verifies networks and designs their controllers.
 *
 * <p>An engine remembers the steps of its last solve, so that solving an edited network repeats only what the edit
 * touches. That never changes a result. Calls on one engine run one after the other.
 */
public final class Engine {
    private final DesignPipeline pipeline = new DesignPipeline();

    /** Solves a network, however long it takes. */
    public Result solve(Network network) {
        return solve(network, Monitor.NONE);
    }

    /**
     * Solves a network.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public synchronized Result solve(Network network, Monitor monitor) {
        return new Result(network, pipeline.decide(network, monitor, true));
    }

    /**
     * Solves a network, but stops at the first certificate instead of tuning it to the cost. An editor can show this
     * result while {@link #solve} works on the one that counts. Without a cost, the two are the same.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public synchronized Result solveUntuned(Network network, Monitor monitor) {
        return new Result(network, pipeline.decide(network, monitor, false));
    }
}
