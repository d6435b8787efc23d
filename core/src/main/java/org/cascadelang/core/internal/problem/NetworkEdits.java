package org.cascadelang.core.internal.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.linalg.Dense;

/** Copies of a network with one kind of part changed. */
public final class NetworkEdits {
    private NetworkEdits() {}

    public static Network under(Network network, Design design) {
        return network.toBuilder().design(design).build();
    }

    /** Returns the network in continuous time. */
    public static Network withoutTiming(Network network) {
        return under(network, continuous(network.design(), network.design().maxGain()));
    }

    /** Lifts every bound on the gains, except one of zero, which says that there is no actuator. */
    public static Network withoutMaxGain(Network network) {
        Design design = network.design();
        Design lifted = continuous(
                design, design.maxGain().stream().filter(bound -> bound == 0).findFirst());
        if (design.period().isPresent()) {
            lifted = lifted.withPeriod(design.period().getAsDouble())
                    .withDelay(design.delay())
                    .withLinkDelay(design.linkDelay());
        }
        return withSubsystems(
                under(network, lifted),
                each -> each.maxGain().orElse(0) > 0
                        ? each.toBuilder().maxGain(Double.MAX_VALUE).build()
                        : each);
    }

    /** Returns the claim, the feedback and the strategy of a design, with no timing and this bound. */
    private static Design continuous(Design design, OptionalDouble maxGain) {
        Design copy = Design.DEFAULT
                .withGoal(design.goal())
                .withDecay(design.decay())
                .withInputIndex(design.inputIndex())
                .withOutputIndex(design.outputIndex())
                .withFeedback(design.feedback())
                .withStrategy(design.strategy());
        copy = design.gamma().isPresent() ? copy.withGamma(design.gamma().getAsDouble()) : copy;
        return maxGain.isPresent() ? copy.withMaxGain(maxGain.getAsDouble()) : copy;
    }

    public static Network withSubsystems(Network network, UnaryOperator<Subsystem> change) {
        return copy(network, change, Coupling::h, gain -> Optional.of(gain.k()));
    }

    public static Network withCouplings(Network network, Function<Coupling, Matrix> change) {
        return copy(network, each -> each, change, gain -> Optional.of(gain.k()));
    }

    /** Changes each fixed gain, or leaves it out. */
    public static Network withFixedGains(Network network, Function<Gain, Optional<Matrix>> change) {
        return copy(network, each -> each, Coupling::h, change);
    }

    private static Network copy(
            Network network,
            UnaryOperator<Subsystem> subsystems,
            Function<Coupling, Matrix> couplings,
            Function<Gain, Optional<Matrix>> gains) {
        Network.Builder copy =
                Network.builder(network.name()).design(network.design()).lock(network.lock());
        network.upstream().ifPresent(copy::upstream);
        network.downstream().ifPresent(copy::downstream);
        network.subsystems().forEach(each -> copy.add(subsystems.apply(each)));
        network.couplings().forEach(term -> copy.couple(term.to(), term.from(), couplings.apply(term)));
        network.fixedGains().forEach(term -> gains.apply(term).ifPresent(k -> copy.fixGain(term.to(), term.from(), k)));
        return copy.build();
    }

    public static Subsystem withStateMatrix(Subsystem subsystem, Matrix a) {
        Subsystem.Builder copy = unactuated(subsystem, a)
                .actuator(subsystem.bu())
                .u0(subsystem.u0())
                .limits(subsystem.limits())
                .signals(subsystem.signals());
        subsystem.cost().ifPresent(copy::cost);
        return copy.build();
    }

    public static Subsystem withSensorOn(Subsystem subsystem, int state) {
        Matrix cm = Sensing.sensors(subsystem);
        Matrix added = Blocks.placed(Matrix.of(1), cm.rows(), state, cm.rows() + 1, cm.columns());
        return subsystem.toBuilder()
                .measure(Readout.of(
                        Blocks.resized(cm, cm.rows() + 1, cm.columns()).plus(added)))
                .build();
    }

    public static Subsystem withAllMeasured(Subsystem subsystem) {
        return subsystem.measurements() >= subsystem.states()
                ? subsystem
                : subsystem.toBuilder()
                        .measure(Readout.of(Blocks.identity(subsystem.states())))
                        .build();
    }

    /** Replaces the actuator, and drops the names, limits and weights that went with it. */
    public static Subsystem withActuator(Subsystem subsystem, Matrix bu) {
        return unactuated(subsystem, subsystem.a()).actuator(bu).build();
    }

    private static Subsystem.Builder unactuated(Subsystem subsystem, Matrix a) {
        Subsystem.Builder copy = Subsystem.builder(subsystem.name(), a)
                .couplingInput(subsystem.bv())
                .port(subsystem.bw(), subsystem.c())
                .feedthrough(subsystem.d())
                .x0(subsystem.x0())
                .regulate(subsystem.regulated());
        subsystem.maxGain().ifPresent(copy::maxGain);
        subsystem.measured().ifPresent(copy::measure);
        return copy;
    }

    public static Matrix scaled(double factor, Matrix matrix) {
        return Dense.toMatrix(Dense.scaled(factor, Dense.of(matrix)));
    }
}
