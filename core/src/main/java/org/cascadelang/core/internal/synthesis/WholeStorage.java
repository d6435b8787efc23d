package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.analysis.Loop;
import org.cascadelang.core.internal.certificate.Proposal;
import org.cascadelang.core.internal.lmi.Patience;
import org.cascadelang.core.internal.lmi.Solution.Status;
import org.cascadelang.core.internal.model.Freedom;
import org.ejml.data.DMatrixRMaj;

/** A small network taken as one subsystem, so that its storage may be any matrix and its gains may read any state. */
public final class WholeStorage {
    /** The most states for which this is tried: the cost grows with their sixth power. */
    public static final int MOST_STATES = 40;

    private final Network network;
    private final Freedom freedom;
    private final Watch watch;

    /** Takes a network to which this {@link #applies}. */
    public WholeStorage(Network network, Watch watch) {
        this.network = network;
        this.watch = watch;
        freedom = new Freedom(network);
    }

    public static boolean applies(Network network) {
        return Loop.isWhole(network)
                && (network.states() <= MOST_STATES || network.subsystems().size() == 1);
    }

    /** Looks for a storage for the plant as it stands, with its pinned gains and no others. */
    public Optional<Proposal> verify(Tuning tuning, Patience patience) {
        try {
            Window window = merged(tuning, Feedback.NONE);
            Trial trial = Trial.verify(window, Units.frames(window), Cover.exact(window), patience, watch);
            return trial.choices().stream().findFirst().map(choice -> split(choice.q));
        } catch (Impasse noStorageFitsAPort) {
            return Optional.empty();
        }
    }

    /** Returns whether no storage exists even if every actuator with a free gain may read every state. */
    public boolean isRefuted() {
        try {
            Window window = merged(Tuning.of(network), Feedback.LOCAL);
            return window.isExact()
                    && Trial.feasibility(window, Patience.FULL, watch).status() == Status.INFEASIBLE;
        } catch (Impasse noStorageFitsAPort) {
            return false;
        }
    }

    private Window merged(Tuning tuning, Feedback feedback) throws Impasse {
        Loop loop = Loop.of(network, freedom.pinned());
        DMatrixRMaj f = loop.f().dense();
        if (!Dense.isFinite(f)) {
            throw new Impasse(Impasse.Kind.PRECISION, List.of());
        }
        DMatrixRMaj actuators = new DMatrixRMaj(f.numRows, 0);
        DMatrixRMaj bu = loop.bu().dense();
        int[] owners = loop.owners(Subsystem::controls).toArray();
        for (int control = 0; control < owners.length; control++) {
            if (freedom.hasFreeGain(owners[control])) {
                actuators = Dense.sideBySide(actuators, Dense.part(bu, 0, control, f.numRows, 1));
            }
        }
        Subsystem all = Subsystem.builder(network.name(), Dense.toMatrix(f))
                .port(Dense.toMatrix(loop.bw().dense()), Dense.toMatrix(loop.c().dense()))
                .feedthrough(Dense.toMatrix(loop.d().dense()))
                .actuator(Dense.toMatrix(actuators))
                .maxGain(Double.MAX_VALUE)
                .build();
        Network single = Network.builder(network.name())
                .design(network.design().withFeedback(feedback))
                .add(all)
                .build();
        double tolerance = tuning.wholeTolerance(network);
        return Window.alone(new Plant(single, node -> tolerance), 0);
    }

    private Proposal split(DMatrixRMaj q) {
        int[] x = Loop.offsets(network, Subsystem::states);
        List<Subsystem> subsystems = network.subsystems();
        List<Matrix> own = new ArrayList<>();
        List<CrossStorage> cross = new ArrayList<>();
        for (int i = 0; i < subsystems.size(); i++) {
            for (int j = i; j < subsystems.size(); j++) {
                Matrix block = Dense.toMatrix(Dense.part(q, x[i], x[j], x[i + 1] - x[i], x[j + 1] - x[j]));
                if (i == j) {
                    own.add(block);
                } else if (!block.isZero()) {
                    cross.add(new CrossStorage(
                            subsystems.get(i).name(), subsystems.get(j).name(), block));
                }
            }
        }
        return new Proposal(own, cross, freedom.pinned(), network.design().gamma());
    }
}
