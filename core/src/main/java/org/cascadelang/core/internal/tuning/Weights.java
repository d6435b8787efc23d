package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.plusTranspose;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.List;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Design;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.ejml.data.DMatrixRMaj;

/** Stand-ins for the cost of a network that states none. */
public final class Weights {
    /** The stand-in for sampled designs makes feedback about this many times as slow as the sampling and the delays. */
    private static final double SLOWER = 4;

    /** Keeps Ru positive definite where actuators act alike. */
    private static final double APART = 1e-3;

    private Weights() {}

    /** Weighs each state and control alike, in the units of the file. Those are the units of {@code maxGain} too. */
    public static Network unit(Network network) {
        return NetworkEdits.withSubsystems(
                network, each -> weighted(each, identity(each.states()), identity(each.controls())));
    }

    /** Weighs the states by a storage, and the controls by the storage that they move in a few periods. No unit enters. */
    public static Network forSampling(Network network, List<Matrix> storage) {
        Design design = network.design();
        double time = SLOWER * (design.period().orElseThrow() + design.delay() + design.linkDelay());
        return NetworkEdits.withSubsystems(network, each -> {
            DMatrixRMaj q = Dense.of(storage.get(network.indexOf(each.name())));
            DMatrixRMaj moved = scaled(time, Dense.of(each.bu()));
            DMatrixRMaj r = scaled(0.5, plusTranspose(inner(moved, times(q, moved))));
            for (int k = 0; k < r.numRows; k++) {
                r.set(k, k, r.get(k, k) > 0 ? (1 + APART) * r.get(k, k) : 1);
            }
            return weighted(each, q, r);
        });
    }

    private static Subsystem weighted(Subsystem subsystem, DMatrixRMaj q, DMatrixRMaj r) {
        return subsystem.toBuilder()
                .cost(Cost.of(Dense.toMatrix(q), Dense.toMatrix(r)))
                .build();
    }
}
