package org.cascadelang.core.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.ejml.data.Complex_F64;

/** Poles, the rightmost first. Without gains they are those of the open loop. */
public final class Poles {
    private static final int DENSE_STATES = 400;

    /** A part this small beside the fastest pole is rounding, and is shown as the zero that it is. */
    private static final double ROUNDING = 4e-15;

    private Poles() {}

    /** Returns the poles of one subsystem with its neighbours at rest: those of {@code A + Bv H_ii + Bu K_ii}. */
    public static List<Pole> ofSubsystem(Network network, List<Gain> gains, String name) {
        if (!(network.node(name) instanceof Subsystem subsystem)) {
            return List.of();
        }
        return ofEach(network, List.of(subsystem), gains);
    }

    /** Returns whether {@link #ofNetwork} has an answer. */
    public static boolean areKnown(Network network) {
        return ClosedLoop.isWhole(network) && network.states() <= DENSE_STATES;
    }

    /** Returns the poles of the whole network. Empty beyond 400 states, and where another owner has a part of it. */
    public static Optional<List<Pole>> ofNetwork(Network network, List<Gain> gains) {
        return areKnown(network) ? Optional.of(of(ClosedLoop.of(network, gains).f())) : Optional.empty();
    }

    /** Returns the poles of all subsystems, each with its neighbours at rest, in linear time. */
    public static List<Pole> ofEachSubsystem(Network network, List<Gain> gains) {
        return ofEach(network, network.subsystems(), gains);
    }

    private static List<Pole> ofEach(Network network, List<Subsystem> subsystems, List<Gain> gains) {
        Set<String> names = subsystems.stream().map(Subsystem::name).collect(Collectors.toSet());
        Network.Builder apart = Network.builder(network.name());
        subsystems.forEach(apart::add);
        network.couplings().stream()
                .filter(term -> term.to().equals(term.from()) && names.contains(term.to()))
                .forEach(term -> apart.couple(term.to(), term.from(), term.h()));
        List<Gain> own = gains.stream()
                .filter(term -> term.to().equals(term.from()) && names.contains(term.to()))
                .toList();
        return of(ClosedLoop.of(apart.build(), own).f());
    }

    /** Returns the poles of the network where they can be had, and else those of each subsystem, for their time scales. */
    public static List<Pole> ofNetworkOrEach(Network network, List<Gain> gains) {
        return ofNetwork(network, gains).orElseGet(() -> ofEachSubsystem(network, gains));
    }

    /** Returns whether a pole lies further right than rounding can push a lossless one. */
    public static boolean grow(List<Pole> poles) {
        double fastest = poles.stream().mapToDouble(Pole::modulus).max().orElse(0);
        return poles.stream().anyMatch(pole -> pole.real() > 1e-7 * pole.modulus() + 1e-11 * fastest);
    }

    /** Returns the eigenvalues of a state matrix. */
    public static List<Pole> of(Sparse f) {
        List<Complex_F64> values = Spectrum.of(f);
        double noise = ROUNDING * Spectrum.radius(values);
        return values.stream()
                .map(value -> new Pole(cleaned(value.real, noise), cleaned(value.imaginary, noise)))
                .sorted(Comparator.comparingDouble(Pole::real)
                        .thenComparingDouble(Pole::imaginary)
                        .reversed())
                .toList();
    }

    private static double cleaned(double part, double noise) {
        return Math.abs(part) <= noise ? 0 : part;
    }
}
