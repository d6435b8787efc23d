package org.cascadelang.core.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.analysis.figures.CommonDelayMargin;
import org.cascadelang.core.internal.analysis.figures.FigureSearch;
import org.cascadelang.core.internal.analysis.figures.RunningLoop;
import org.cascadelang.core.internal.analysis.frequency.FrequencySweep;
import org.cascadelang.core.internal.analysis.frequency.IndexSearch;
import org.cascadelang.core.internal.analysis.sampling.SampledLoop;
import org.cascadelang.core.internal.certificate.sampled.SampledStability;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;

/**
 * The analyses of one loop. Each is computed when it is asked for, and ends with a
 * {@link java.util.concurrent.CancellationException} if its monitor cancels. Of a network with ranges, they are
 * those of the nominal plant.
 *
 * <pre>
 * Analysis loop = Analysis.of(new Engine().solve(network));
 * PeriodLimit limit = loop.periodLimit(Monitor.NONE);
 * </pre>
 */
public final class Analysis {
    private final Network network;
    /** The network as it was given, with its ranges. */
    private final Network stated;

    private final ControlLaw law;
    private final Optional<Result> certified;

    private Analysis(Network network, ControlLaw law, Optional<Result> certified) {
        this.network = network.nominal();
        stated = network;
        this.law = law;
        this.certified = certified;
    }

    /** Analyses the certified loop of a result or, without a certificate, the plant with its fixed gains. */
    public static Analysis of(Result result) {
        Network network = result.network();
        if (!result.isCertified()) {
            return withGains(network, network.fixedGains());
        }
        Map<String, ControllerStates> states = network.subsystems().stream()
                .map(Subsystem::name)
                .collect(Collectors.toMap(name -> name, result::controllerStates));
        return new Analysis(
                network, new ControlLaw(result.gains(), result.sampledGains(), states), Optional.of(result));
    }

    /** Analyses the plant without any feedback. */
    public static Analysis openLoop(Network network) {
        return withGains(network, List.of());
    }

    /** Analyses the plant under {@code u = + K m}, with gains that have no certificate and no states. */
    public static Analysis withGains(Network network, List<Gain> gains) {
        return new Analysis(network, ControlLaw.ofStatic(gains), Optional.empty());
    }

    /** Analyses the plant under the controllers of its lock, which need have no certificate. */
    public static Analysis locked(Network network) {
        Lock lock = network.lock();
        return new Analysis(
                network,
                lock.states().isEmpty()
                        ? ControlLaw.ofStatic(lock.gains())
                        : new ControlLaw(lock.gains(), lock.sampledGains(), lock.states()),
                Optional.empty());
    }

    /**
     * Analyses the same controllers on another plant of the ranges. What needs a certificate is left out there.
     *
     * @throws IllegalArgumentException as {@link Network#at} does
     */
    public Analysis at(Map<String, Double> values) {
        return new Analysis(stated.at(values), law, Optional.empty());
    }

    /** Returns whether all dynamics are known. With an upstream or a downstream, only subsystems have poles. */
    public boolean isWhole() {
        return ClosedLoop.isWhole(network);
    }

    /** Returns the poles in continuous time, the rightmost first. Empty beyond 400 states, and unless whole. */
    public Optional<List<Pole>> poles() {
        return Poles.ofNetwork(network, law.gains());
    }

    /** Returns the poles of one subsystem and its controller, with the neighbours at rest. */
    public List<Pole> polesOf(String subsystem) {
        return Poles.ofSubsystem(network, law.gains(), subsystem);
    }

    /**
     * Returns the rightmost pole of the loop as it runs, whose real part is minus its true rate of decay. With a period
     * it is the sampled loop's. Empty beyond 200 states, and unless whole.
     */
    public Optional<Pole> slowestPole() {
        return isWhole()
                ? RunningLoop.of(network, law, ClosedLoop.EXACT_STATES).map(RunningLoop::slowest)
                : Optional.empty();
    }

    /**
     * Returns the loop under the best central controller for the network's cost, which reads every state, runs in
     * continuous time and has no limits. Empty without a cost, beyond 400 states, and unless whole.
     */
    public Optional<Analysis> bestCentral(Monitor monitor) {
        return CentralLoop.of(network, monitor).map(loop -> new Analysis(loop.network(), loop.law(), Optional.empty()));
    }

    /** Returns {@link #polesOf} all subsystems, the rightmost first. They are not the poles of the network. */
    public List<Pole> polesOfEachSubsystem() {
        return Poles.ofEachSubsystem(network, law.gains());
    }

    /** Returns whether the {@link #poles} are known, and one lies further right than rounding can explain. */
    public boolean grows() {
        return poles().filter(Poles::grow).isPresent();
    }

    /** Returns whether the {@link #periodLimit} is cheap or asked for, so that a plain check states it. */
    public boolean hasRoutinePeriodLimit() {
        return certified.isPresent()
                && !law.gains().isEmpty()
                && (network.states() <= ClosedLoop.EXACT_STATES
                        || network.design().period().isPresent());
    }

    /** Returns how slowly the controllers may run. When the monitor's time is up, it is what is proved so far. */
    public PeriodLimit periodLimit(Monitor monitor) {
        if (stated.hasRanges() && !law.gains().isEmpty()) {
            // A limit of the nominal plant would pass for one of them all.
            return certified.isPresent() && network.design().period().isPresent()
                    ? new PeriodLimit(PeriodLimit.Kind.DESIGN_ONLY, 0)
                    : PeriodLimit.UNKNOWN;
        }
        return certified.isPresent() && isWhole()
                ? SampledStability.of(network, law, storage()).longestPeriod(Double.POSITIVE_INFINITY, monitor)
                : PeriodLimit.UNKNOWN;
    }

    /**
     * Returns how late the controls may act. Empty unless a certified loop has feedback and a period, and with ranges,
     * which are proved at the design's delay alone.
     */
    public Optional<DelayLimit> delayLimit(Monitor monitor) {
        if (certified.isEmpty() || !isWhole() || network.design().period().isEmpty() || stated.hasRanges()) {
            return Optional.empty();
        }
        return SampledStability.of(network, law, storage())
                .longestDelay(monitor)
                .map(limit -> limit.unstableNear().isPresent() ? limit : withEstimate(limit, monitor));
    }

    private DelayLimit withEstimate(DelayLimit limit, Monitor monitor) {
        OptionalDouble unstable = RunningLoop.of(network, law, ClosedLoop.EXACT_STATES).stream()
                .flatMapToDouble(loop -> CommonDelayMargin.of(loop, monitor).stream())
                .map(margin -> network.design().delay() + margin)
                .filter(delay -> delay > limit.longest())
                .findFirst();
        return new DelayLimit(limit.shortest(), limit.longest(), unstable);
    }

    /**
     * Returns the damping, the step responses and the margins. Empty without a certificate, unless whole, and beyond 600
     * states, counting those of the controllers and the values on their way through delays.
     */
    public Optional<LoopFigures> figures(Monitor monitor) {
        return certified
                .filter(result -> isWhole())
                .flatMap(result -> RunningLoop.of(network, law, SampledLoop.DENSE_STATES))
                .map(loop -> FigureSearch.of(loop, monitor));
    }

    /** Returns why there are no {@link #indices}, if there are none. */
    public Optional<String> whyNoIndices() {
        if (certified.isEmpty()) {
            return Optional.of("there is no certified loop");
        }
        if (!isWhole()) {
            return Optional.of("the dynamics of the other owner's subsystems are unknown");
        }
        return hasPorts() ? Optional.empty() : Optional.of("no subsystem has a disturbance and an output");
    }

    /** Returns the passivity indices and the L2 gain: exact up to 200 states, and bounds beyond. */
    public Optional<Indices> indices(Monitor monitor) {
        return certified
                .filter(result -> whyNoIndices().isEmpty())
                .map(result -> IndexSearch.of(network, law.gains(), storage(), result.gamma(), monitor));
    }

    /** Returns the response from w to y over the range of the poles. Empty without a port, and unless whole. */
    public Optional<FrequencyResponse> frequencyResponse(Monitor monitor) {
        return isWhole() && hasPorts()
                ? Optional.of(FrequencySweep.of(network, law.gains(), monitor))
                : Optional.empty();
    }

    /**
     * Returns a simulation that starts at rest. The controllers run as the design says: continuously, or sampled at its
     * period, with its delays.
     *
     * @throws IllegalArgumentException with a message for users, unless the network {@link #isWhole}
     */
    public Simulation simulation() {
        return new Simulation(network, law);
    }

    /** Returns the energy balance for one simulation. Empty without a certificate, and unless whole. */
    public Optional<EnergyBalance> energyBalance() {
        return certified.filter(result -> isWhole()).map(EnergyBalance::new);
    }

    private boolean hasPorts() {
        return network.subsystems().stream().anyMatch(subsystem -> subsystem.ports() > 0);
    }

    private List<Matrix> storage() {
        return certified.map(Result::stages).orElse(List.of()).stream()
                .map(Stage::q)
                .toList();
    }
}
