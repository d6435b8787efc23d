package org.cascadelang.core.internal.tuning;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.NetworkEdits;

/** The best central controller of a whole network with a cost, whose controllers read all states. */
public final class CentralDesign {
    /** The work grows with the cube of the states, so larger networks go without. */
    public static final int MOST_STATES = 400;

    private final Network network;
    private final CentralRegulator regulator;

    private CentralDesign(Network network, CentralRegulator regulator) {
        this.network = network;
        this.regulator = regulator;
    }

    /** Empty if the network is too large or not whole, or if no feedback stabilises it. */
    public static Optional<CentralDesign> of(Network network, Runnable poll) {
        return isWithinReach(network)
                ? CentralRegulator.of(plantOf(network), poll).map(regulator -> new CentralDesign(network, regulator))
                : Optional.empty();
    }

    /** Returns whether all dynamics are known, and few enough. */
    public static boolean isWithinReach(Network network) {
        return network.states() <= MOST_STATES && ClosedLoop.isWhole(network);
    }

    static WeightedPlant plantOf(Network network) {
        Network stable = NetworkEdits.under(network, Design.DEFAULT.withGoal(Goal.STABLE));
        return Region.whole(TuningProblem.of(stable, OptionalDouble.empty()).orElseThrow())
                .plant();
    }

    /** Returns the gain of {@code u = +K x}, for the controls and the states of all subsystems in order. */
    public Matrix gain() {
        return Dense.toMatrix(regulator.gain());
    }

    /** Returns, for a lone subsystem, this controller with its cost-to-go as the storage. */
    public Optional<Candidate> candidate() {
        return network.subsystems().size() == 1
                ? Optional.of(regulator.candidate(
                        network.subsystems().get(0).name(),
                        Dense.toMatrix(regulator.costToGo()),
                        OptionalDouble.empty()))
                : Optional.empty();
    }
}
