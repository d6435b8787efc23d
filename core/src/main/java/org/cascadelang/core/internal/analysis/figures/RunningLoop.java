package org.cascadelang.core.internal.analysis.figures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cascadelang.core.Network;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.analysis.sampling.SampledLoop;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Exponential;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StateBasis;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.ejml.data.DMatrixRMaj;

/**
 * The loop as it runs, in balanced states, with an extra command d at each actuator. On the left stands the rate of the
 * state, or for a sampled loop its change in one period:
 *
 * <pre>dynamics state + fromControls d + fromDisturbance w      u = toControls state + d      y = toOutputs state + D w</pre>
 */
public final class RunningLoop {
    /** A pole of a delay that loses this much of its logarithm within the delay has no time to ring. */
    private static final double GONE = Math.log(10);

    final ClosedLoop continuous;
    final Sparse dynamics;
    final Sparse fromControls;
    final Sparse fromDisturbance;
    final Sparse toControls;
    final Sparse toOutputs;
    /** The rightmost first. */
    final List<Pole> poles;

    private final Optional<SampledLoop> sampled;
    private final Sparse outputs;
    private final StateBasis units;

    private RunningLoop(ClosedLoop continuous, Optional<SampledLoop> sampled) {
        this.continuous = continuous;
        this.sampled = sampled;
        SampledLoop.Discretisation plain = sampled.map(loop -> loop.discretised(loop.oldestLink()))
                .orElseGet(() -> new SampledLoop.Discretisation(
                        continuous.f(), continuous.bu(), continuous.bw(), continuous.k()));
        Sparse controls = Sparse.picking(continuous.layout().controls(), continuous.controls());
        units = StateBasis.balancing(plain.increment());
        outputs = new Sparse.Builder(continuous.ports(), plain.increment().rows())
                .add(0, 0, continuous.c())
                .build();
        dynamics = units.toNew().times(plain.increment()).times(units.toOld());
        fromControls = units.toNew().times(plain.fromCommand()).times(controls.transpose());
        fromDisturbance = units.toNew().times(plain.fromDisturbance());
        toControls = controls.times(plain.command()).times(units.toOld());
        toOutputs = outputs.times(units.toOld());
        poles = sampled.isPresent() ? sampledPoles() : Poles.of(dynamics);
    }

    /**
     * Takes a network that {@link ClosedLoop#isWhole}. Empty if the loop has more states than this, its controllers' and
     * the values on their way included.
     */
    public static Optional<RunningLoop> of(Network network, ControlLaw law, int mostStates) {
        if (network.states() > mostStates) {
            return Optional.empty();
        }
        ClosedLoop continuous = ClosedLoop.of(network, law.gains());
        Optional<SampledLoop> sampled =
                network.design().period().isPresent() && !law.gains().isEmpty()
                        ? Optional.of(SampledLoop.of(network, law.sampledGains()))
                        : Optional.empty();
        return sampled.map(SampledLoop::size).orElse((long) continuous.states()) <= mostStates
                ? Optional.of(new RunningLoop(continuous, sampled))
                : Optional.empty();
    }

    /** A pole at z = 0 is given the rate at which a motion is lost in rounding within one period. */
    private List<Pole> sampledPoles() {
        return Poles.of(dynamics).stream()
                .map(step -> new Pole(
                        Math.log1p(Math.max(0x1p-53 - 1, 2 * step.real() + step.modulus() * step.modulus()))
                                / (2 * period()),
                        Math.atan2(step.imaginary(), 1 + step.real()) / period()))
                .sorted(Comparator.comparingDouble(Pole::real)
                        .thenComparingDouble(Pole::imaginary)
                        .reversed())
                .toList();
    }

    public boolean isSampled() {
        return sampled.isPresent();
    }

    /** Returns 0 for a continuous loop. */
    double period() {
        return sampled.map(loop -> loop.timing().period()).orElse(0.0);
    }

    /** Returns the longest time from a sample to the end of the control that it causes. */
    double lag() {
        return sampled.map(loop -> loop.timing().delay() + (1 + loop.oldestLink()) * period())
                .orElse(0.0);
    }

    int states() {
        return dynamics.rows();
    }

    public Pole slowest() {
        return poles.get(0);
    }

    /** A long delay has many poles of high frequency that die out at once, and their damping ratios mean nothing. */
    public Pole leastDamped() {
        double lag = lag();
        return poles.stream()
                .filter(pole -> -pole.real() * lag < GONE)
                .min(Comparator.comparingDouble(Pole::dampingRatio))
                .orElseGet(this::slowest);
    }

    /** Returns {@code [dynamics, fromDisturbance]} for a step of this length, which for a sampled loop is the period. */
    DMatrixRMaj step(double length) {
        return isSampled()
                ? Dense.sideBySide(dynamics.dense(), fromDisturbance.dense())
                : Exponential.minusIdentity(dynamics, fromDisturbance, length);
    }

    /** Returns the map from {@code [state; w]} at a sample to how far y has moved after this part of the period. */
    DMatrixRMaj outputChange(double elapsed) {
        SampledLoop loop = sampled.orElseThrow();
        SampledLoop.Discretisation part = loop.partOfPeriod(loop.oldestLink(), elapsed);
        return Dense.sideBySide(
                outputs.times(part.increment()).times(units.toOld()).dense(),
                outputs.times(part.fromDisturbance()).dense());
    }

    /** Returns the controls that have a gain. */
    int[] activeControls() {
        double[] sizes = toControls.transpose().columnSums();
        return IntStream.range(0, sizes.length)
                .filter(control -> sizes[control] > 0)
                .toArray();
    }

    /** Returns the subsystem and the name of each signal of one kind. */
    List<SignalName> names(ToIntFunction<Subsystem> width, BiFunction<Signals, Integer, String> name) {
        return continuous.network().subsystems().stream()
                .flatMap(own -> IntStream.range(0, width.applyAsInt(own))
                        .mapToObj(i -> new SignalName(own.name(), name.apply(own.signals(), i))))
                .toList();
    }

    record SignalName(String subsystem, String signal) {}
}
