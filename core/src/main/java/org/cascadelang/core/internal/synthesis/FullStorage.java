package org.cascadelang.core.internal.synthesis;

import java.util.Optional;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.DMatrixRMaj;

/** A small network taken as one subsystem, so that its storage may be any matrix. */
public final class FullStorage {
    /** The most states for which this is tried: the cost grows with their sixth power. */
    public static final int MOST_STATES = 40;

    private final Network network;
    private final GainStructure structure;
    private final Cancellation cancellation;

    /** Takes a network to which this {@link #applies}. */
    public FullStorage(Network network, Cancellation cancellation) {
        this.network = network;
        this.cancellation = cancellation;
        structure = new GainStructure(network);
    }

    public static boolean applies(Network network) {
        return ClosedLoop.isWhole(network)
                && (network.states() <= MOST_STATES || network.subsystems().size() == 1);
    }

    /** Looks for a storage for the plant as it stands, with its pinned gains and no others. */
    public Optional<Candidate> verify(SynthesisOptions options, SolverLimits limits) {
        return merged(options)
                .map(window -> WindowSolution.verify(
                        window,
                        StateScaling.scalings(window),
                        ChordalDecomposition.exact(window),
                        limits,
                        cancellation))
                .flatMap(solution -> solution.choices().stream().findFirst())
                .map(choice -> Candidate.splitting(network, Dense.toMatrix(choice.q), structure.pinned()));
    }

    private Optional<Window> merged(SynthesisOptions options) {
        ClosedLoop loop = ClosedLoop.of(network, structure.pinned());
        DMatrixRMaj f = loop.f().dense();
        if (!Dense.isFinite(f)) {
            return Optional.empty();
        }
        Subsystem all = Subsystem.builder(network.name(), Dense.toMatrix(f))
                .port(Dense.toMatrix(loop.bw().dense()), Dense.toMatrix(loop.c().dense()))
                .feedthrough(Dense.toMatrix(loop.d().dense()))
                .build();
        Network single = Network.builder(network.name())
                .design(network.design().withFeedback(Feedback.NONE))
                .add(all)
                .build();
        double tolerance = options.wholeTolerance(network);
        OrderedNetwork plant = new OrderedNetwork(single, node -> tolerance);
        return plant.unfitPort(0) == null ? Optional.of(Window.alone(plant, 0)) : Optional.empty();
    }
}
