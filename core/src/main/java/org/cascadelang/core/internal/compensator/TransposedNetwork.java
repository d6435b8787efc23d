package org.cascadelang.core.internal.compensator;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Sensing;
import org.ejml.data.DMatrixRMaj;

/**
 * The plant with every arrow reversed, and its sensors as actuators. A state feedback for it is an observer for the
 * plant, and a mode that it cannot reach is one that no sensor sees. Nothing is rounded.
 */
public final class TransposedNetwork {
    private TransposedNetwork() {}

    /** Takes a network without another owner. */
    public static Network of(Network network) {
        Network.Builder dual = Network.builder(network.name()).design(ObserverDesign.errorDesign(network.design()));
        Map<String, List<Coupling>> leaving =
                network.couplings().stream().collect(Collectors.groupingBy(Coupling::from));
        for (Subsystem own : network.subsystems()) {
            List<Coupling> terms = leaving.getOrDefault(own.name(), List.of());
            int inputs = terms.stream().mapToInt(term -> term.h().rows()).sum();
            // (Bv_i H_ij)' is H_ij' Bv_i', so each H that leaves a subsystem becomes a part of its Bv.
            DMatrixRMaj bv = new DMatrixRMaj(own.states(), inputs);
            int top = 0;
            for (Coupling term : terms) {
                Dense.addAt(bv, 0, top, Dense.transpose(Dense.of(term.h())));
                Matrix back = transpose(((Subsystem) network.node(term.to())).bv());
                dual.couple(own.name(), term.to(), Blocks.placed(back, top, 0, inputs, back.columns()));
                top += back.rows();
            }
            dual.add(Subsystem.builder(own.name(), transpose(own.a()))
                    .couplingInput(Dense.toMatrix(bv))
                    .actuator(transpose(Sensing.sensors(own)))
                    .signals(new Signals(own.signals().states(), List.of(), List.of(), List.of(), List.of()))
                    .build());
        }
        return dual.build();
    }

    private static Matrix transpose(Matrix matrix) {
        return Dense.toMatrix(Dense.transpose(Dense.of(matrix)));
    }
}
