package org.cascadelang.core.internal.wording;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Network;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.decision.Reason;
import org.cascadelang.core.internal.refutation.Obstruction;
import org.cascadelang.core.internal.refutation.ProvedObstruction;
import org.cascadelang.core.internal.refutation.StatePlace;

/** Says what stands against a design with few sensors or with set points. */
final class SensorWording {
    private final Network network;

    SensorWording(Network network) {
        this.network = network;
    }

    List<Finding> of(Reason.WithIntegrals failure) {
        List<Obstruction.FixedMode> modes = modes(failure.reason());
        if (modes.isEmpty() || !modes.stream().allMatch(this::comesFromIntegrals)) {
            return new ReasonWording(failure.extended()).of(failure.reason());
        }
        String who = Wording.list(failure.subsystems());
        return List.of(
                modes.stream().allMatch(Obstruction.FixedMode::isZero)
                        ? finding(
                                ObstructionCode.FIXED_ZERO,
                                failure,
                                "The set points of " + who
                                        + " need integrators. Those bring the outputs back under every constant disturbance, which is a zero at s = 0, and such a port is at best passive.")
                        : finding(
                                ObstructionCode.UNREACHABLE_MODE,
                                failure,
                                "At rest, the actuators cannot hold each regulated signal of " + who
                                        + " at a set point of its own. Regulate fewer signals or other ones, or add an actuator."));
    }

    private static Finding finding(ObstructionCode code, Reason failure, String message) {
        return new Finding(Severity.ERROR, code.code(), message, failure.subsystems(), Optional.empty());
    }

    private boolean comesFromIntegrals(Obstruction.FixedMode mode) {
        return mode.real() == 0
                && mode.imaginary() == 0
                && mode.places().stream().anyMatch(this::isIntegral);
    }

    private boolean isIntegral(StatePlace state) {
        Subsystem own = network.subsystems().get(state.subsystem());
        return state.index() >= own.states()
                && state.index() < own.states() + own.regulated().size();
    }

    List<Finding> of(Reason.Unobserved failure) {
        Optional<Obstruction.FixedMode> first = modes(failure.reason()).stream().findFirst();
        String mode = first.map(found -> " at s = " + Wording.number(found.real())
                        + (found.imaginary() == 0 ? "" : " ± " + Wording.number(Math.abs(found.imaginary())) + "i"))
                .orElse("");
        String place = first.filter(found -> !found.states().isEmpty())
                .map(found -> " It lies in " + Wording.the("state", found.states()) + ": that is what to measure.")
                .orElse("");
        String owner = failure.subsystems().isEmpty() ? "The network" : Wording.list(failure.subsystems());
        return List.of(FindingCode.UNSEEN_MODE.about(
                failure.subsystems(),
                owner + (failure.subsystems().size() > 1 ? " have" : " has") + " a mode" + mode
                        + " that does not die out" + (network.design().decay() > 0 ? " fast enough" : "")
                        + ", and no sensor sees it, so no controller can move it." + place));
    }

    Finding of(Reason.NoObserver failure) {
        return FindingCode.NO_OBSERVER.about(
                failure.subsystems(),
                "With a sensor on every state, the network can be " + Wording.goal(network.design())
                        + ". No controller was found that does it with the sensors"
                        + (failure.subsystems().isEmpty() ? "" : " of " + Wording.list(failure.subsystems()))
                        + ". One may still exist.");
    }

    private static List<Obstruction.FixedMode> modes(Reason reason) {
        return reason instanceof Reason.Obstructed obstructed
                ? obstructed.obstructions().stream()
                        .map(ProvedObstruction::obstruction)
                        .filter(Obstruction.FixedMode.class::isInstance)
                        .map(Obstruction.FixedMode.class::cast)
                        .toList()
                : List.of();
    }
}
