package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.analysis.sampling.SampledLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.support.Decimals;

/** Looks for values in the ranges at which given gains make the loop unstable. Finding none proves nothing. */
public final class BreakingSearch {
    /** The work that one descent may take, in cubes of the number of states. */
    private static final double MOST_WORK = 5e7;

    private static final int MOST_EVALUATIONS = 600;
    private static final int LEAST_EVALUATIONS = 6;
    private static final int MOST_SUSPECTS = 8;

    /** The places in a range that are tried for one parameter. */
    private static final double[] PLACES = {0, 1, 0.5, 0.25, 0.75};

    /** A real part below this share of the fastest pole may be rounding. */
    private static final double ROUNDING = 1e-11;

    private static final double RADIUS_ROUNDING = 1e-9;

    /**
     * Values at which the loop is unstable.
     *
     * @param values of those parameters that are not nominal
     * @param isSampled whether it is only the sampled loop
     */
    public record Instability(Map<String, Double> values, boolean isSampled) {}

    private final Network network;
    private final ControlLaw law;
    private final Runnable poll;

    public BreakingSearch(Network network, ControlLaw law, Runnable poll) {
        this.network = network;
        this.law = law;
        this.poll = poll;
    }

    /** Looks for values at which the loop is unstable, starting from these values of some parameters. */
    public Optional<Instability> find(List<Map<String, Double>> suspects) {
        List<Map<String, Double>> starts =
                new ArrayList<>(suspects.stream().limit(MOST_SUSPECTS).toList());
        if (network.subsystems().size() > 1) {
            starts.addAll(worstOfEachAlone());
        }
        for (boolean isSampled : network.design().period().isPresent() ? List.of(false, true) : List.of(false)) {
            ToDoubleFunction<Map<String, Double>> growth = values -> growth(values, isSampled);
            Optional<Map<String, Double>> found = starts.stream()
                    .filter(values -> growth.applyAsDouble(values) > 0)
                    .findFirst()
                    .or(() -> Optional.of(ascend(growth)).filter(values -> growth.applyAsDouble(values) > 0));
            if (found.isPresent()) {
                return Optional.of(new Instability(simplified(found.get(), growth), isSampled));
            }
        }
        return Optional.empty();
    }

    /** Returns the values at which the subsystems are worst with their neighbours at rest, the worst first. */
    private List<Map<String, Double>> worstOfEachAlone() {
        Map<String, Network.Builder> alone = new LinkedHashMap<>();
        Map<String, List<Gain>> gains = new HashMap<>();
        Map<String, List<Gain>> sampledGains = new HashMap<>();
        network.subsystems()
                .forEach(s -> alone.put(
                        s.name(),
                        Network.builder(s.name()).design(network.design()).add(s)));
        Function<String, Network.Builder> of = name -> Objects.requireNonNull(alone.get(name));
        network.couplings().stream()
                .filter(term -> term.to().equals(term.from()))
                .forEach(term -> of.apply(term.to()).couple(term.to(), term.to(), term.h()));
        network.uncertainEntries().stream()
                .filter(entry -> entry.subsystem().equals(entry.from()))
                .forEach(entry -> of.apply(entry.subsystem()).vary(entry));
        law.gains().stream().filter(g -> g.to().equals(g.from())).forEach(g -> gains.put(g.to(), List.of(g)));
        law.sampledGains().stream()
                .filter(g -> g.to().equals(g.from()))
                .forEach(g -> sampledGains.put(g.to(), List.of(g)));
        Map<Map<String, Double>, Double> worst = new LinkedHashMap<>();
        alone.forEach((name, builder) -> {
            ControlLaw own = new ControlLaw(
                    gains.getOrDefault(name, List.of()), sampledGains.getOrDefault(name, List.of()), Map.of());
            BreakingSearch search = new BreakingSearch(builder.build(), own, poll);
            ToDoubleFunction<Map<String, Double>> growth =
                    values -> search.growth(values, network.design().period().isPresent());
            Map<String, Double> values = search.ascend(growth);
            worst.put(values, growth.applyAsDouble(values));
        });
        return worst.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_SUSPECTS / 2)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Moves one parameter at a time to where the loop is worst, until none moves. */
    private Map<String, Double> ascend(ToDoubleFunction<Map<String, Double>> growth) {
        double left =
                Math.max(LEAST_EVALUATIONS, Math.min(MOST_EVALUATIONS, MOST_WORK / Math.pow(network.states(), 3)));
        Map<String, Double> best = Map.of();
        double worst = growth.applyAsDouble(best);
        for (boolean hasMoved = true; hasMoved; ) {
            hasMoved = false;
            for (UncertainParameter parameter : network.parameters()) {
                for (int k = 0; k < PLACES.length && left-- > 0; k++) {
                    double value = (1 - PLACES[k]) * parameter.low() + PLACES[k] * parameter.high();
                    Map<String, Double> next = with(best, parameter, value);
                    double found = growth.applyAsDouble(next);
                    if (found > worst) {
                        worst = found;
                        best = next;
                        hasMoved = true;
                    }
                }
            }
        }
        return best;
    }

    /** Returns each value to the nominal one, or to one of few digits, if the loop stays unstable. */
    private Map<String, Double> simplified(Map<String, Double> found, ToDoubleFunction<Map<String, Double>> growth) {
        // Values at the very edge of stability would show nothing in a simulation.
        double clearly = growth.applyAsDouble(found) / 100;
        Map<String, Double> values = found;
        for (UncertainParameter parameter : network.parameters()) {
            Double value = found.get(parameter.name());
            if (value != null) {
                Map<String, Double> before = values;
                values = DoubleStream.concat(
                                DoubleStream.of(parameter.nominal()),
                                IntStream.of(3, 6, 9, 12).mapToDouble(digits -> Decimals.rounded(value, digits)))
                        .mapToObj(simpler -> with(before, parameter, simpler))
                        .filter(simpler -> growth.applyAsDouble(simpler) > clearly)
                        .findFirst()
                        .orElse(before);
            }
        }
        return values;
    }

    private static Map<String, Double> with(Map<String, Double> values, UncertainParameter parameter, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(values);
        changed.put(parameter.name(), Math.max(parameter.low(), Math.min(parameter.high(), value)));
        changed.remove(parameter.name(), parameter.nominal());
        return changed;
    }

    /** Returns a number that is positive only if the loop is unstable, and larger for a worse one. */
    private double growth(Map<String, Double> values, boolean isSampled) {
        poll.run();
        Network plant = network.at(values);
        if (Poles.areKnown(plant)) {
            return isSampled
                    ? sampledGrowth(plant, law.sampledGains())
                    : growth(Poles.ofNetwork(plant, law.gains()).orElseThrow());
        }
        // The poles of a subsystem that nothing drives are poles of the network, however large that is.
        Set<String> cutOff = cutOff(plant);
        if (cutOff.isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        Network.Builder apart = Network.builder(plant.name()).design(plant.design());
        plant.subsystems().stream().filter(each -> cutOff.contains(each.name())).forEach(apart::add);
        plant.couplings().stream()
                .filter(term -> cutOff.contains(term.to()) && term.to().equals(term.from()))
                .forEach(term -> apart.couple(term.to(), term.to(), term.h()));
        List<Gain> gains = (isSampled ? law.sampledGains() : law.gains())
                .stream().filter(gain -> cutOff.contains(gain.to())).toList();
        return isSampled ? sampledGrowth(apart.build(), gains) : growth(Poles.ofEachSubsystem(apart.build(), gains));
    }

    private Set<String> cutOff(Network plant) {
        Set<String> cutOff =
                plant.subsystems().stream().map(Subsystem::name).collect(Collectors.toCollection(HashSet::new));
        plant.couplings().stream()
                .filter(term -> !term.to().equals(term.from()) && !term.h().isZero())
                .forEach(term -> cutOff.remove(term.to()));
        Stream.concat(law.gains().stream(), law.sampledGains().stream())
                .filter(gain -> !gain.to().equals(gain.from()))
                .forEach(gain -> cutOff.remove(gain.to()));
        return cutOff;
    }

    private static double sampledGrowth(Network plant, List<Gain> gains) {
        return SampledLoop.of(plant, gains).spectralRadius().orElse(0) - 1 - RADIUS_ROUNDING;
    }

    private static double growth(List<Pole> poles) {
        return poles.stream().mapToDouble(Pole::real).max().orElse(0)
                - ROUNDING * poles.stream().mapToDouble(Pole::modulus).max().orElse(0);
    }
}
