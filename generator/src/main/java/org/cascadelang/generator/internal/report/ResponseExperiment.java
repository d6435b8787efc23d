package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Disturbance;
import org.cascadelang.core.analysis.Simulation;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.generator.internal.report.Recording.Probe;
import org.cascadelang.generator.internal.report.Recording.Reader;

/** What the time responses show: a unit pulse on one port or, without ports, the release of one state. */
final class ResponseExperiment {
    private static final int ROWS = 600;
    private static final int SIGNALS = 4;
    private static final int MOST_ZOOMS = 4;
    private static final double SETTLED = 0.01;

    private final ReportModel review;
    private final Subsystem source;
    private final int port;
    private final List<Subsystem> outward = new ArrayList<>();
    private double duration;

    ResponseExperiment(ReportModel review) {
        this.review = review;
        List<Subsystem> subsystems = review.network.subsystems();
        source = review.disturbed().orElse(subsystems.get(0));
        port = IntStream.range(0, source.ports()).filter(this::acts).findFirst().orElse(-1);
        int[] distances = review.graph.distances(review.network.indexOf(source.name()));
        IntStream.range(0, distances.length)
                .filter(node -> distances[node] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(node -> distances[node]))
                .forEach(node -> outward.add(subsystems.get(node)));
        duration = review.loop.simulation().horizon();
        for (int zoom = 0; zoom < MOST_ZOOMS; zoom++) {
            double needed = Wording.nextRound((isPulse() ? 2 : 1) * settlingTime());
            boolean resolved = needed >= duration / 20;
            duration = Math.min(needed, duration);
            if (resolved) {
                break;
            }
        }
    }

    private boolean acts(int column) {
        return IntStream.range(0, source.states()).anyMatch(row -> source.bw().get(row, column) != 0);
    }

    /** The slowest pole may hardly show in the signals, so the time to show is read off their response to a step. */
    private double settlingTime() {
        List<Probe> probes = responses();
        Recording step =
                new Recording(simulation(review.loop, Double.POSITIVE_INFINITY).rows(100), probes, review.monitor);
        double[] times = step.times();
        int last = 1;
        for (Probe probe : probes) {
            double[] values = step.values(probe);
            double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
            for (int i = last; i < values.length - 1; i++) {
                last = Math.abs(values[i] - values[values.length - 1]) > SETTLED * peak ? i + 1 : last;
            }
        }
        return last < times.length ? times[last] : duration;
    }

    boolean isPulse() {
        return port >= 0;
    }

    double duration() {
        return duration;
    }

    String describe() {
        return isPulse()
                ? "The disturbance " + source.name() + "." + source.signals().disturbance(port) + " is 1 until time "
                        + HtmlText.number(duration / 2) + ", and 0 afterwards."
                : "The state " + source.name() + "." + source.signals().state(0) + " starts at 1, and the others at 0.";
    }

    Simulation simulation(Analysis loop) {
        return simulation(loop, duration / 2);
    }

    private Simulation simulation(Analysis loop, double width) {
        Simulation simulation = loop.simulation().continuous().until(duration).rows(ROWS);
        if (isPulse()) {
            return simulation.disturb(Disturbance.pulse(source.name(), port, 1, 0, width));
        }
        double[] released = new double[review.network.states()];
        released[0] = 1;
        return simulation.initial(released);
    }

    /** Returns the outputs nearest to the disturbance or, without one, the nearest states. */
    List<Probe> responses() {
        return isPulse() ? nearest(outward, Subsystem::ports, Signals::output, i -> row -> row.y()[i]) : states();
    }

    List<Probe> states() {
        return nearest(outward, Subsystem::states, Signals::state, i -> row -> row.x()[i]);
    }

    /** Returns the nearest controls that have a gain. */
    List<Probe> controls() {
        List<Subsystem> active =
                outward.stream().filter(each -> !review.law(each).isEmpty()).toList();
        return nearest(active, Subsystem::controls, Signals::control, i -> row -> row.u()[i]);
    }

    private List<Probe> nearest(
            List<Subsystem> owners,
            ToIntFunction<Subsystem> width,
            BiFunction<Signals, Integer, String> name,
            IntFunction<Reader> reader) {
        int[] offsets = IntStream.concat(
                        IntStream.of(0), review.network.subsystems().stream().mapToInt(width))
                .toArray();
        Arrays.parallelPrefix(offsets, Integer::sum);
        return owners.stream()
                .flatMap(owner -> IntStream.range(0, width.applyAsInt(owner))
                        .mapToObj(i -> new Probe(
                                owner.name() + "." + name.apply(owner.signals(), i),
                                reader.apply(offsets[review.network.indexOf(owner.name())] + i))))
                .limit(SIGNALS)
                .toList();
    }
}
