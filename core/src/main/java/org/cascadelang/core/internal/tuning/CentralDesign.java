package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.addAt;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.ejml.data.DMatrixRMaj;

/** The best central controller of a whole network with a cost, whose controllers read all states. */
public final class CentralDesign {
    /** The work grows with the cube of the states, so larger networks go without. */
    public static final int MOST_STATES = 400;

    private final Region whole;
    private final CentralRegulator regulator;

    private CentralDesign(Region whole, CentralRegulator regulator) {
        this.whole = whole;
        this.regulator = regulator;
    }

    /** Empty if the network is too large or not whole, or if no feedback stabilises it. */
    public static Optional<CentralDesign> of(Network network, Runnable poll) {
        if (network.states() > MOST_STATES || !ClosedLoop.isWhole(network)) {
            return Optional.empty();
        }
        Network plant = NetworkEdits.under(network, Design.DEFAULT.withGoal(Goal.STABLE));
        Region whole =
                Region.whole(TuningProblem.of(plant, OptionalDouble.empty()).orElseThrow());
        return CentralRegulator.of(whole.plant(), poll).map(regulator -> new CentralDesign(whole, regulator));
    }

    /** Returns the gain of {@code u = +K x}, for the controls and the states of all subsystems in order. */
    public Matrix gain() {
        return Dense.toMatrix(regulator.gain());
    }

    /** Returns {@code tr(P inv(P*)) / n} for some gains. Empty if nothing costs anything, or the cost is not finite. */
    public OptionalDouble ratio(List<Gain> gains) {
        Network network = whole.problem.network;
        DMatrixRMaj k = new DMatrixRMaj(whole.controls(), whole.states());
        for (Gain gain : gains) {
            addAt(
                    k,
                    whole.firstControl(network.indexOf(gain.to())),
                    whole.firstState(network.indexOf(gain.from())),
                    Dense.of(gain.k()));
        }
        return regulator.ratio(k);
    }

    /** Returns, for a lone subsystem, this controller with its cost-to-go as the storage. */
    public Optional<Candidate> candidate() {
        return whole.members.length == 1
                ? Optional.of(regulator.candidate(
                        whole.problem.node(0).name(), Dense.toMatrix(regulator.costToGo()), OptionalDouble.empty()))
                : Optional.empty();
    }
}
