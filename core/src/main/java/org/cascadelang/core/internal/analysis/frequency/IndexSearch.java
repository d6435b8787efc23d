package org.cascadelang.core.internal.analysis.frequency;

import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.Index;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.internal.problem.ClosedLoop;

/** Finds the passivity indices and the L2 gain of a certified loop that has a port. */
public final class IndexSearch {
    private IndexSearch() {}

    /**
     * Returns the figures: exact up to 200 states, and proved bounds beyond.
     *
     * @param storage the certificate's block Q of each subsystem, in order
     * @param gamma the certificate's bound on the L2 gain
     */
    public static Indices of(
            Network network, List<Gain> gains, List<Matrix> storage, OptionalDouble gamma, Monitor monitor) {
        if (network.states() <= ClosedLoop.EXACT_STATES) {
            return exactly(network, gains, monitor);
        }
        return ClosedLoop.of(network, gains)
                .whitened(storage)
                .map(loop -> SweptBounds.of(loop, StorageBounds.of(loop, gamma, monitor), monitor))
                .orElse(new Indices(Index.NONE, Index.NONE, Index.NONE, false));
    }

    static Indices exactly(Network network, List<Gain> gains, Monitor monitor) {
        TransferMatrix g = TransferMatrix.of(network, gains);
        Index gain = g.grows() ? Index.NONE : new WorstFrequencySearch(g, FrequencyMeasure.GAIN, monitor).find();
        Index output = IndependentPorts.independent(g)
                .map(reduced -> new WorstFrequencySearch(reduced, FrequencyMeasure.OUTPUT, monitor).find())
                .orElse(Index.NONE);
        return new Indices(new WorstFrequencySearch(g, FrequencyMeasure.INPUT, monitor).find(), output, gain, true);
    }
}
