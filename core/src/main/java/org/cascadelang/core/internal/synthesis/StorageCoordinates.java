package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * For each subsystem, states {@code z = R x} in which a known storage is the identity and slow motions have axes of their
 * own. A storage that is all but singular in the plant's states is well conditioned in these.
 */
public final class StorageCoordinates {
    private record Change(DMatrixRMaj toNew, DMatrixRMaj toOld) {}

    private final Network network;
    private final List<Change> changes;

    private StorageCoordinates(Network network, List<Change> changes) {
        this.network = network;
        this.changes = changes;
    }

    /** Starts from the states of a network that has no lock and no other owner. */
    public static StorageCoordinates of(Network network) {
        return new StorageCoordinates(
                network,
                network.subsystems().stream()
                        .map(each -> new Change(Dense.identity(each.states()), Dense.identity(each.states())))
                        .toList());
    }

    /** Returns the plant in these states, each with this much more damping. It has no timing and no bounds on its gains. */
    public Network plant(double damping) {
        Network plain = NetworkEdits.withoutTiming(NetworkEdits.withoutMaxGain(network));
        Network.Builder changed = Network.builder(network.name()).design(plain.design());
        for (Subsystem own : plain.subsystems()) {
            DMatrixRMaj a = Dense.accurateTimes(
                    Dense.of(driving(own.name(), own.a())), change(own.name()).toOld());
            Subsystem.Builder copy = Subsystem.builder(
                            own.name(),
                            Dense.toMatrix(Dense.minus(a, Dense.scaled(damping, Dense.identity(own.states())))))
                    .couplingInput(driving(own.name(), own.bv()))
                    .actuator(driving(own.name(), own.bu()))
                    .port(driving(own.name(), own.bw()), reading(own.c(), own.name()))
                    .feedthrough(own.d());
            own.maxGain().ifPresent(copy::maxGain);
            changed.add(copy.build());
        }
        plain.couplings().forEach(term -> changed.couple(term.to(), term.from(), reading(term.h(), term.from())));
        plain.fixedGains().forEach(term -> changed.fixGain(term.to(), term.from(), reading(term.k(), term.from())));
        return changed.build();
    }

    private Change change(String name) {
        return changes.get(network.indexOf(name));
    }

    private Matrix driving(String name, Matrix input) {
        return Dense.toMatrix(Dense.accurateTimes(change(name).toNew(), Dense.of(input)));
    }

    private Matrix reading(Matrix output, String name) {
        return Dense.toMatrix(Dense.accurateTimes(Dense.of(output), change(name).toOld()));
    }

    /** Returns the states that suit a design for a {@link #plant}. Empty if its storage is singular to rounding. */
    public Optional<StorageCoordinates> fittedTo(Network plant, Candidate design) {
        ClosedLoop loop = ClosedLoop.of(plant, design.gains());
        int[] starts = loop.layout().stateOffsets();
        List<Change> fitted = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            DMatrixRMaj lower = Dense.root(Dense.of(design.storage().get(i)));
            if (lower == null) {
                return Optional.empty();
            }
            DMatrixRMaj toOld = Dense.transpose(Dense.lowerInverse(lower));
            DMatrixRMaj own = loop.f()
                    .select(IntStream.range(starts[i], starts[i + 1]).toArray())
                    .dense();
            DMatrixRMaj axes = axesByRate(Dense.inner(lower, Dense.times(own, toOld)));
            fitted.add(new Change(
                    Dense.accurateTimes(
                            Dense.transpose(Dense.times(lower, axes)),
                            changes.get(i).toNew()),
                    Dense.accurateTimes(changes.get(i).toOld(), Dense.times(toOld, axes))));
        }
        return Optional.of(new StorageCoordinates(network, fitted));
    }

    private static DMatrixRMaj axesByRate(DMatrixRMaj flow) {
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, false);
        return Dense.isFinite(flow) && svd.decompose(flow) ? svd.getV(null, false) : Dense.identity(flow.numRows);
    }

    /** Returns a local design for a {@link #plant} in the network's own states, where rounding may spoil it. */
    public Optional<Candidate> inOwnStates(Candidate design) {
        List<Matrix> storage = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            DMatrixRMaj lower = Dense.root(Dense.of(design.storage().get(i)));
            if (lower == null) {
                return Optional.empty();
            }
            DMatrixRMaj root =
                    Dense.accurateTimes(Dense.transpose(lower), changes.get(i).toNew());
            storage.add(Dense.toMatrix(Dense.accurateTimes(Dense.transpose(root), root)));
        }
        GainStructure structure = new GainStructure(network);
        List<Gain> gains = new ArrayList<>(structure.pinned());
        for (Gain gain : design.gains()) {
            if (structure.isFree(network.indexOf(gain.to()), network.indexOf(gain.from()))) {
                DMatrixRMaj k = Dense.accurateTimes(
                        Dense.of(gain.k()), change(gain.from()).toNew());
                gains.add(new Gain(gain.to(), gain.from(), Dense.toMatrix(k)));
            }
        }
        gains.sort(Comparator.comparingInt((Gain gain) -> network.indexOf(gain.to()))
                .thenComparingInt(gain -> network.indexOf(gain.from())));
        return Optional.of(new Candidate(storage, List.of(), gains, design.gamma()));
    }
}
