package org.cascadelang.core.internal.compensator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A cost for a plant that has none, in the units and at the pace of a design that stabilises it. */
public final class NaturalCost {
    private NaturalCost() {}

    /** Returns the network whose design sets the scale. */
    public static Network reference(Network network) {
        return NetworkEdits.under(
                network, ExtendedNetwork.continuous(network.design()).withGoal(Goal.STABLE));
    }

    /** Weighs each state by its storage, and each control by the storage that it moves within the loop's own time. */
    public static Network of(Network network, Candidate stable) {
        Map<String, Matrix> storage = new HashMap<>();
        network.subsystems()
                .forEach(own -> storage.put(own.name(), stable.storage().get(storage.size())));
        double pace = Math.exp(Poles.ofEachSubsystem(network, stable.gains()).stream()
                .mapToDouble(Pole::modulus)
                .filter(rate -> rate > 0)
                .map(Math::log)
                .average()
                .orElse(0));
        return NetworkEdits.withSubsystems(network, own -> {
            DMatrixRMaj q = Dense.of(Objects.requireNonNull(storage.get(own.name())));
            DMatrixRMaj moved = Dense.inner(Dense.of(own.bu()), Dense.times(q, Dense.of(own.bu())));
            double[] prices = new double[own.controls()];
            Arrays.setAll(prices, k -> moved.get(k, k) > 0 ? moved.get(k, k) / (pace * pace) : 1);
            return own.toBuilder()
                    .cost(Cost.of(Dense.toMatrix(q), Dense.toMatrix(CommonOps_DDRM.diag(prices))))
                    .build();
        });
    }

    public static Network withControlsDearer(Network network, double factor) {
        return NetworkEdits.withSubsystems(
                network,
                own -> own.cost()
                        .map(cost -> own.toBuilder()
                                .cost(new Cost(
                                        cost.qx(), cost.ru().map(ru -> NetworkEdits.scaled(factor, ru)), cost.qz()))
                                .build())
                        .orElse(own));
    }
}
