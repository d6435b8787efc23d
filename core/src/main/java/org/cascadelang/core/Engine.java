package org.cascadelang.core;

import java.util.Map;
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

    /**
     * Tries a network's controllers on one plant of its ranges. They are those that {@link #solve} certifies, or else those
     * of the nominal plant, which its findings speak of. The result's network is that one plant, with them as its lock, and
     * says nothing of other values.
     *
     * @param values by the name of the parameter. One that is left out keeps its nominal value
     * @throws IllegalArgumentException if no parameter has such a name, or an entry is not finite there
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public synchronized Result solveAt(Network network, Map<String, Double> values, Monitor monitor) {
        Network.Builder plant = network.at(values).toBuilder();
        pipeline.controllers(network, monitor).ifPresent(found -> plant.lock(found.asLock(network)));
        return solve(plant.build(), monitor);
    }
}
