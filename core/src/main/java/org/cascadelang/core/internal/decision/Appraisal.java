package org.cascadelang.core.internal.decision;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.compensator.ExtendedNetwork;
import org.cascadelang.core.internal.compensator.LockedEstimates;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.problem.Sensing;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.tuning.CentralDesign;
import org.cascadelang.core.internal.tuning.CostComparison;
import org.cascadelang.core.internal.tuning.WeightCheck;

/**
 * A decision, with what it takes to reckon its cost.
 *
 * @param estimated the T of each newly designed controller whose estimates follow {@code T x}
 */
record Appraisal(Decision decision, Map<String, Matrix> estimated) {
    /** Decides about a network without a downstream, and without remedies. */
    static Appraisal of(Network network, StateFeedbackDesign stateFeedback, Cancellation cancellation) {
        if (Sensing.isStateFeedback(network)) {
            return new Appraisal(stateFeedback.decide(network), Map.of());
        }
        return new CompensatorDesign(network, stateFeedback, cancellation).decide();
    }

    /** Returns the cost as a multiple of that of the best central controller, which no lock or gain line binds. */
    OptionalDouble ratio(Cancellation cancellation) {
        if (!(decision instanceof Decision.Certified certified)) {
            return OptionalDouble.empty();
        }
        Network network = certified.certificate().network();
        if (!network.hasCost()
                || !CentralDesign.isWithinReach(network)
                || network.subsystems().stream().anyMatch(WeightCheck::lacksRu)) {
            return OptionalDouble.empty();
        }
        ControlLaw law = certified.certificate().candidate().law();
        Map<String, Matrix> all = new HashMap<>(estimated);
        for (Subsystem own : network.subsystems()) {
            ControllerStates states = law.states().get(own.name());
            if (states != null && states.estimates() > 0 && network.lock().pins(own.name())) {
                Optional<Matrix> t = LockedEstimates.of(
                        own,
                        states,
                        Objects.requireNonNull(network.lock().storage().get(own.name())));
                if (t.isEmpty()) {
                    return OptionalDouble.empty();
                }
                all.put(own.name(), t.get());
            } else if (states == null || states.estimates() == 0) {
                all.remove(own.name());
            }
        }
        Network free = NetworkEdits.withFixedGains(network, gain -> Optional.empty()).toBuilder()
                .lock(Lock.NONE)
                .build();
        Network weighted = Sensing.isStateFeedback(free) ? free : ExtendedNetwork.toDesign(free);
        return CentralDesign.isWithinReach(weighted)
                ? CostComparison.ratio(weighted, ClosedLoop.of(network, law.gains()), all, cancellation)
                : OptionalDouble.empty();
    }
}
