package org.cascadelang.core.internal.analysis.frequency;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.internal.problem.ClosedLoop;

/**
 * How passive the loop from all disturbances w to all outputs y is. Each figure is the best with the others left out.
 *
 * @param inputIndex the largest nu for which the supply {@code w'y - nu w'w} is dissipated
 * @param outputIndex the largest rho for which {@code w'y - rho y'y} is
 * @param l2Gain the largest ratio of the L2 norms of y and w
 * @param exact if false, the indices are at least these and the gain is at most this
 */
public record Indices(Index inputIndex, Index outputIndex, Index l2Gain, boolean exact) {
    /** Returns why a result has no indices, if it has none. */
    public static Optional<String> obstacle(Result result) {
        Network network = result.network();
        if (!result.isCertified()) {
            return Optional.of("there is no certified loop");
        }
        if (!ClosedLoop.isWhole(network)) {
            return Optional.of("the dynamics of the other owner's subsystems are unknown");
        }
        if (network.subsystems().stream().allMatch(subsystem -> subsystem.ports() == 0)) {
            return Optional.of("no subsystem has a disturbance and an output");
        }
        return Optional.empty();
    }

    /** Returns the figures: exact up to 200 states, proved bounds beyond, and all empty if there is an obstacle. */
    public static Indices of(Result result, Monitor monitor) {
        if (obstacle(result).isPresent()) {
            return new Indices(Index.NONE, Index.NONE, Index.NONE, true);
        }
        return result.network().states() <= ClosedLoop.EXACT_STATES
                ? exactly(result.network(), result.gains(), monitor)
                : StorageBounds.of(result, monitor);
    }

    static Indices exactly(Network network, List<Gain> gains, Monitor monitor) {
        Transfer g = Transfer.of(network, gains);
        Index gain = g.grows() ? Index.NONE : new WorstFrequency(g, Measure.GAIN, monitor).find();
        Index output = Ports.independent(g)
                .map(reduced -> new WorstFrequency(reduced, Measure.OUTPUT, monitor).find())
                .orElse(Index.NONE);
        return new Indices(new WorstFrequency(g, Measure.INPUT, monitor).find(), output, gain, true);
    }
}
