package org.cascadelang.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.compensator.ExtendedNetwork;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.tuning.CentralDesign;
import org.ejml.data.DMatrixRMaj;

/** The best central controller as a law with integrals, on the same plant with every state measured. */
record CentralLoop(Network network, ControlLaw law) {
    static Optional<CentralLoop> of(Network given, Monitor monitor) {
        if (!given.hasCost() || !ClosedLoop.isWhole(given)) {
            return Optional.empty();
        }
        Network.Builder builder = Network.builder(given.name()).design(Design.DEFAULT.withGoal(Goal.STABLE));
        for (Subsystem own : given.subsystems()) {
            builder.add(own.toBuilder()
                    .measure(Readout.of(Dense.toMatrix(Dense.identity(own.states()))))
                    .limits(Collections.nCopies(own.controls(), Limit.NONE))
                    .build());
        }
        given.couplings().forEach(term -> builder.couple(term.to(), term.from(), term.h()));
        Network plant = builder.build();
        return CentralDesign.of(ExtendedNetwork.toDesign(plant), () -> Cancellation.poll(monitor))
                .map(central -> new CentralLoop(plant, law(plant, central.gain())));
    }

    private static ControlLaw law(Network plant, Matrix k) {
        int[] columns =
                ClosedLoop.offsets(plant, own -> own.states() + own.regulated().size());
        int[] rows = ClosedLoop.offsets(plant, Subsystem::controls);
        List<Gain> gains = new ArrayList<>();
        Map<String, ControllerStates> states = new HashMap<>();
        for (Subsystem to : plant.subsystems()) {
            int integrals = to.regulated().size();
            Matrix none = Matrix.zeros(integrals, to.controls());
            states.put(to.name(), new ControllerStates(integrals, 0, none, none));
            for (Subsystem from : plant.subsystems()) {
                int width = from.states() + from.regulated().size();
                DMatrixRMaj block = new DMatrixRMaj(
                        to.controls() + integrals, width + from.regulated().size());
                Dense.addAt(
                        block,
                        0,
                        0,
                        Dense.of(Blocks.part(
                                k,
                                rows[plant.indexOf(to.name())],
                                columns[plant.indexOf(from.name())],
                                to.controls(),
                                width)));
                if (from.name().equals(to.name())) {
                    Dense.addAt(block, to.controls(), 0, Dense.of(to.regulated().matrix()));
                    Dense.addAt(block, to.controls(), width, Dense.scaled(-1, Dense.identity(integrals)));
                }
                if (block.numRows > 0) {
                    gains.add(new Gain(to.name(), from.name(), Dense.toMatrix(block)));
                }
            }
        }
        return new ControlLaw(gains, List.of(), states);
    }
}
