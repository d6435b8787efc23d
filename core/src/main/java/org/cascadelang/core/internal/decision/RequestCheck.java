package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.certificate.Admissibility;
import org.cascadelang.core.internal.compensator.SensorSpan;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.LoopTiming;
import org.cascadelang.core.internal.problem.Sensing;
import org.cascadelang.core.internal.tuning.WeightCheck;

/** Finds what no solving can overcome. */
final class RequestCheck {
    private RequestCheck() {}

    static Optional<Decision> refusal(Network network) {
        Optional<Handoff> mismatched =
                network.upstream().filter(upstream -> !Admissibility.agree(upstream, network.design()));
        if (mismatched.isPresent()) {
            return refused(Refusal.HANDOFF_MISMATCH, List.of(mismatched.get().name()));
        }
        if (network.design().period().isEmpty()
                && network.design().delay() + network.design().linkDelay() > 0) {
            return refused(Refusal.DELAY_WITHOUT_PERIOD, List.of());
        }
        if (network.design().delay() + network.design().linkDelay()
                > LoopTiming.MOST_PERIODS * network.design().period().orElse(0)) {
            return refused(Refusal.DELAY_OF_TOO_MANY_PERIODS, List.of());
        }
        if (network.design().period().isPresent() && !ClosedLoop.isWhole(network)) {
            return refused(Refusal.PERIOD_ACROSS_OWNERS, List.of());
        }
        List<String> badlyWeighted = WeightCheck.faulty(network);
        return badlyWeighted.isEmpty() ? pinnedBeyondBound(network) : refused(Refusal.BAD_WEIGHTS, badlyWeighted);
    }

    /** Returns what stands in the way of controllers that have states. */
    static Optional<Decision> refusalOfControllers(Network network) {
        Lock lock = network.lock();
        Set<String> fixed = network.fixedGains().stream().map(Gain::to).collect(Collectors.toSet());
        Set<String> readers = lock.gains().stream()
                .filter(gain -> readsReleasedStates(network, gain))
                .map(Gain::to)
                .collect(Collectors.toSet());
        boolean hasOtherPeriod = lock.period().isPresent()
                && network.design().period().isPresent()
                && !lock.period().equals(network.design().period());
        return refusedIf(network, Refusal.SET_POINT_WITHOUT_SENSOR, own -> !SensorSpan.holdsRegulated(own))
                .or(() -> refusedIf(
                        network,
                        Refusal.SET_POINT_WITHOUT_ACTUATOR,
                        own -> own.regulated().size() > 0 && own.controls() == 0))
                .or(() -> refusedIf(
                        network,
                        Refusal.SET_POINT_WITH_FIXED_GAINS,
                        own -> own.regulated().size() > 0 && fixed.contains(own.name())))
                .or(() -> refusedIf(
                        network,
                        Refusal.LOCKED_FOR_OTHER_SET_POINTS,
                        own -> lock.pins(own.name())
                                && lock.states()
                                                .getOrDefault(own.name(), ControllerStates.none(0))
                                                .integrals()
                                        != own.regulated().size()))
                .or(() -> refusedIf(
                        network,
                        Refusal.LOCKED_FOR_OTHER_PERIOD,
                        own -> hasOtherPeriod
                                && lock.pins(own.name())
                                && lock.states().containsKey(own.name())))
                .or(() -> refusedIf(
                        network,
                        Refusal.LOCKED_WITH_FIXED_GAINS,
                        own -> fixed.contains(own.name())
                                && lock.pins(own.name())
                                && lock.states().containsKey(own.name())))
                .or(() -> refusedIf(network, Refusal.LOCKED_ON_RELEASED_STATES, own -> readers.contains(own.name())));
    }

    private static boolean readsReleasedStates(Network network, Gain gain) {
        Matrix k = gain.k();
        return network.lock().pins(gain.to())
                && !network.lock().pins(gain.from())
                && !Blocks.part(k, 0, Sensing.sensors(network.node(gain.from())).rows(), k.rows(), k.columns())
                        .isZero();
    }

    private static Optional<Decision> refusedIf(Network network, Refusal refusal, Predicate<Subsystem> isAtFault) {
        List<String> names = network.subsystems().stream()
                .filter(isAtFault)
                .map(Subsystem::name)
                .toList();
        return names.isEmpty() ? Optional.empty() : refused(refusal, names);
    }

    private static Optional<Decision> pinnedBeyondBound(Network network) {
        if (network.fixedGains().isEmpty()
                && network.lock().gains().isEmpty()
                && network.downstream().isEmpty()) {
            return Optional.empty();
        }
        List<String> names = new GainStructure(network)
                .pinnedBeyondBound().stream().map(Gain::to).distinct().toList();
        Optional<Handoff> closed =
                network.upstream().filter(upstream -> upstream.qBu().isZero() && names.contains(upstream.name()));
        if (closed.isPresent()) {
            return refused(
                    Refusal.PINNED_ON_CLOSED_UPSTREAM, List.of(closed.get().name()));
        }
        return names.isEmpty() ? Optional.empty() : refused(Refusal.PINNED_BEYOND_BOUND, names);
    }

    private static Optional<Decision> refused(Refusal refusal, List<String> subsystems) {
        return Optional.of(Decision.refused(refusal, subsystems));
    }
}
