package org.cascadelang.core.internal.tuning;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.NetworkEdits;

/**
 * Lowers the cost of a state feedback, within its goal and its settings. The work is a fixed function of the network
 * and the start, and proves nothing: only what the caller's test accepts is returned.
 */
public final class Tuner {
    /** The share of the cost that is given up for a reserve of dissipation, sweep by sweep. */
    private static final double[] GAPS = {0.3, 0.03, 0.003};

    /** If the test accepts none of those, the controls are made dearer by this factor, again and again. */
    private static final double DEARER = 4;

    private static final double HIGHEST_PRICE = 1e5;

    private final Iterate start;
    private final List<List<TuningWindow>> coverings;
    private final Map<List<Integer>, Optional<WindowCost>> costs = new HashMap<>();
    private final Runnable poll;
    private int sweeps;

    private Tuner(Iterate start, Runnable poll) {
        this.start = start;
        this.poll = poll;
        coverings = List.of(TuningWindow.covering(start.problem, false), TuningWindow.covering(start.problem, true));
    }

    /**
     * Prepares to tune. Empty if there is nothing to choose, or the storage is not block diagonal.
     *
     * @param network one without a downstream, whose controllers read all states. Its sensors and set points are ignored
     * @param start satisfies the dissipation inequality. It may exceed {@code maxGain}, or not survive the sampling
     * @param poll is called often, and may throw to stop the work
     */
    public static Optional<Tuner> of(Network network, Candidate start, Runnable poll) {
        return TuningProblem.of(network, start.gamma())
                .filter(problem -> start.crossStorage().isEmpty())
                .flatMap(problem -> Iterate.of(problem, start))
                .map(iterate -> new Tuner(iterate, poll))
                .filter(tuner -> !tuner.coverings.get(0).isEmpty());
    }

    /** Returns the subsystems with free gains that are left as they are, since they or their neighbourhoods are too large. */
    public static List<String> tooLarge(Network network) {
        Network stable = NetworkEdits.under(network, network.design().withGoal(Goal.STABLE));
        return TuningProblem.of(stable, OptionalDouble.empty()).stream()
                .flatMap(problem -> IntStream.range(0, problem.nodes.size())
                        .filter(node ->
                                problem.node(node).gainVariables() > 0 && !TuningWindow.isTunable(problem, node))
                        .mapToObj(node -> problem.node(node).name()))
                .toList();
    }

    /** Returns the cost of a design as a multiple of the central controller's, as a geometric mean over the windows. */
    public double cost(Candidate design) {
        return Iterate.of(start.problem, design)
                .map(iterate ->
                        StrictMath.exp(logCost(iterate) / coverings.get(0).size()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns what the test makes of the best design that it accepts, if that costs less than the start. */
    public <T> Optional<T> improved(Function<Candidate, Optional<T>> test) {
        return best(
                design -> logCost(design) < logCost(start) ? test.apply(design.candidate()) : Optional.empty(), test);
    }

    /** Returns what the test makes of the best design that it accepts, for a start that it does not accept. */
    public <T> Optional<T> accepted(Function<Candidate, Optional<T>> test) {
        return best(design -> test.apply(design.candidate()), test);
    }

    private <T> Optional<T> best(Function<Iterate, Optional<T>> test, Function<Candidate, Optional<T>> plainTest) {
        Optional<CentralRegulator> central = reachableCentral();
        Optional<T> found = central.flatMap(best -> plainTest.apply(withGain(best, Dense.toMatrix(best.costToGo()))));
        if (found.isPresent()) {
            return found;
        }
        Iterate iterate = start.copy();
        Deque<Iterate> latestFirst = new ArrayDeque<>();
        for (double gap : GAPS) {
            sweep(iterate, gap, 1);
            latestFirst.push(iterate.copy());
        }
        found = central.flatMap(
                best -> plainTest.apply(withGain(best, iterate.design(0).storage())));
        while (found.isEmpty() && !latestFirst.isEmpty()) {
            found = test.apply(latestFirst.pop());
        }
        for (double price = DEARER; found.isEmpty() && price < HIGHEST_PRICE && isTimed(); price *= DEARER) {
            sweep(iterate, GAPS[0], price);
            found = test.apply(iterate);
        }
        return found;
    }

    private boolean isTimed() {
        return start.problem.network.design().period().isPresent();
    }

    /** Returns the central controller of a lone subsystem in continuous time, which needs only a storage. */
    private Optional<CentralRegulator> reachableCentral() {
        return start.problem.nodes.size() == 1 && !isTimed()
                ? costOf(coverings.get(0).get(0)).map(WindowCost::central)
                : Optional.empty();
    }

    private Candidate withGain(CentralRegulator central, Matrix storage) {
        return central.candidate(start.problem.node(0).name(), storage, start.gamma);
    }

    private void sweep(Iterate iterate, double gap, double price) {
        Surroundings.sweep(
                iterate,
                coverings.get(sweeps++ % 2),
                (window, taken) -> costOf(window).ifPresent(cost -> {
                    BarrierDescent descent = new BarrierDescent(iterate, window, taken, cost.fit(), poll);
                    cost.minimise(iterate, price, each -> descent.minimise(each, gap));
                }));
    }

    private Optional<WindowCost> costOf(TuningWindow window) {
        return costs.computeIfAbsent(
                Arrays.stream(window.region().members).boxed().toList(),
                members -> WindowCost.of(start, window.region().ours(), poll));
    }

    /** Sums over the windows. Infinite if one of them is not stable. */
    private double logCost(Iterate iterate) {
        return coverings.get(0).stream()
                .flatMap(window -> costOf(window).stream())
                .mapToDouble(cost -> StrictMath.log(cost.of(iterate)))
                .sum();
    }
}
