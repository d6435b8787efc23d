package org.cascadelang.core.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.analysis.frequency.FrequencySweep;
import org.cascadelang.core.internal.analysis.frequency.IndexSearch;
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
    private final boolean hasRanges;
    private final ControlLaw law;
    private final Optional<Result> certified;

    private Analysis(Network network, ControlLaw law, Optional<Result> certified) {
        this.network = network.nominal();
        hasRanges = network.hasRanges();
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
        if (hasRanges && !law.gains().isEmpty()) {
            // A limit of the nominal plant would pass for one of them all.
            return certified.isPresent() && network.design().period().isPresent()
                    ? new PeriodLimit(PeriodLimit.Kind.DESIGN_ONLY, 0)
                    : PeriodLimit.UNKNOWN;
        }
        return certified.isPresent() && isWhole()
                ? SampledStability.of(network, law, storage()).longestPeriod(Double.POSITIVE_INFINITY, monitor)
                : PeriodLimit.UNKNOWN;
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
