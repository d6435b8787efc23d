package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Disturbance;
import org.cascadelang.core.analysis.SetPointChange;
import org.cascadelang.core.analysis.Simulation;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.generator.internal.report.Recording.Probe;

/** What a time response shows: a unit pulse on one port, the release of one state, or a step in one set point. */
final class ResponseExperiment {
    private static final int ROWS = 600;
    private static final int SIGNALS = 4;
    private static final int MOST_ZOOMS = 4;
    private static final double SETTLED = 0.01;

    /** The samples of one curve, times the work for each. */
    private static final double MOST_WORK = 2e8;

    private final ReportModel review;
    private final Subsystem source;
    private final Stimulus stimulus;
    private final List<Subsystem> outward = new ArrayList<>();
    private double duration;
    private double size = 1;

    private enum Stimulus {
        PULSE,
        RELEASE,
        SET_POINT
    }

    private ResponseExperiment(ReportModel review, Subsystem source, Stimulus stimulus) {
        this.review = review;
        this.source = source;
        this.stimulus = stimulus;
        int[] distances = review.graph.distances(review.network.indexOf(source.name()));
        IntStream.range(0, distances.length)
                .filter(node -> distances[node] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(node -> distances[node]))
                .forEach(node -> outward.add(review.network.subsystems().get(node)));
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

    /** Returns the pulse or, without ports, the release. */
    static ResponseExperiment disturbance(ReportModel review) {
        return review.disturbed()
                .map(source -> new ResponseExperiment(review, source, Stimulus.PULSE))
                .orElseGet(() -> new ResponseExperiment(
                        review, review.network.subsystems().get(0), Stimulus.RELEASE));
    }

    /** Returns a step in the first set point, of a size that the controls can follow within their limits. */
    static Optional<ResponseExperiment> setPoint(ReportModel review) {
        return review.network.subsystems().stream()
                .filter(each -> review.result.isCertified() && each.regulated().size() > 0)
                .findFirst()
                .map(source -> new ResponseExperiment(review, source, Stimulus.SET_POINT).withinLimits());
    }

    private ResponseExperiment withinLimits() {
        double[] below = room(Limit::min);
        double[] above = room(Limit::max);
        Probe used = new Probe(
                "",
                row -> IntStream.range(0, below.length)
                        .mapToDouble(j ->
                                row.u()[j] == 0 ? 0 : Math.abs(row.u()[j] / (row.u()[j] < 0 ? below[j] : above[j])))
                        .max()
                        .orElse(0));
        double most = Arrays.stream(idealised(review.loop, List.of(used)).values(used))
                .max()
                .orElse(0);
        size = most > 1 && most < 1e99 ? Wording.nextRound(0.3 / most) : 1;
        return this;
    }

    private double[] room(ToDoubleFunction<Limit> side) {
        return review.network.subsystems().stream()
                .flatMapToDouble(own -> IntStream.range(0, own.controls())
                        .mapToDouble(j -> side.applyAsDouble(own.limits().get(j))
                                - own.u0().get(j, 0)))
                .toArray();
    }

    private int port() {
        return IntStream.range(0, source.ports())
                .filter(column -> IntStream.range(0, source.states())
                        .anyMatch(row -> source.bw().get(row, column) != 0))
                .findFirst()
                .orElseThrow();
    }

    /** The slowest pole may hardly show in the signals, so the time to show is read off their response to a step. */
    private double settlingTime() {
        List<Probe> probes = responses();
        Simulation simulation = simulation(review.loop, Double.POSITIVE_INFINITY)
                .withoutLimits()
                .rows(100);
        Recording step =
                new Recording(canSample(review) ? simulation : simulation.continuous(), probes, review.monitor);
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
        return stimulus == Stimulus.PULSE;
    }

    Axis time() {
        return Axis.linear("time", DoubleStream.of(duration));
    }

    /** Lets it last as long as another experiment needs, if that is longer. */
    ResponseExperiment asLongAs(ResponseExperiment other) {
        duration = Math.max(duration, other.duration);
        return this;
    }

    /** Returns whether the other one moves the same signal. */
    boolean isLike(ResponseExperiment other) {
        return stimulus == other.stimulus
                && source.name().equals(other.source.name())
                && (stimulus != Stimulus.SET_POINT
                        || source.regulated()
                                .matrix()
                                .equals(other.source.regulated().matrix()));
    }

    String describe() {
        return switch (stimulus) {
            case PULSE ->
                "The disturbance " + source.name() + "." + source.signals().disturbance(port()) + " is 1 until time "
                        + HtmlText.number(duration / 2) + ", and 0 afterwards.";
            case RELEASE ->
                "The state " + source.name() + "." + source.signals().state(0) + " starts at 1, and the others at 0.";
            case SET_POINT ->
                "The set point of " + responses().get(0).label() + " rises by " + HtmlText.number(size) + " at time 0.";
        };
    }

    /** Returns whether a design's samples are few enough to follow. */
    boolean canSample(ReportModel design) {
        double states = design.network.states();
        double samples = duration / design.network.design().period().orElse(Double.POSITIVE_INFINITY);
        return samples * (500 + states * Math.min(states, 400)) <= MOST_WORK;
    }

    /** Records a design of this plant as it runs: sampled, late and within its limits. */
    Recording running(ReportModel design, List<Probe> probes) {
        Simulation simulation = simulation(design.loop, duration / 2);
        try {
            return new Recording(canSample(design) ? simulation : simulation.continuous(), probes, review.monitor);
        } catch (IllegalArgumentException tooStiff) {
            return idealised(design.loop, probes);
        }
    }

    /** Records a loop of this plant in continuous time and without limits. */
    Recording idealised(Analysis loop, List<Probe> probes) {
        return new Recording(simulation(loop, duration / 2).continuous().withoutLimits(), probes, review.monitor);
    }

    private Simulation simulation(Analysis loop, double width) {
        Simulation simulation = loop.simulation().until(duration).rows(ROWS);
        return switch (stimulus) {
            case PULSE -> simulation.disturb(Disturbance.pulse(source.name(), port(), 1, 0, width));
            case RELEASE -> simulation.initial(Arrays.copyOf(new double[] {1}, review.network.states()));
            case SET_POINT -> simulation.change(new SetPointChange(source.name(), 0, size, 0));
        };
    }

    /** Returns the signals of most interest, the nearest first: outputs, states or regulated signals. */
    List<Probe> responses() {
        return switch (stimulus) {
            case PULSE ->
                nearest(
                        outward,
                        Subsystem::ports,
                        (own, i) -> own.signals().output(i),
                        (at, own, i) -> row -> row.y()[at + i]);
            case RELEASE -> states();
            case SET_POINT -> regulated();
        };
    }

    /** Returns what those signals are. */
    String quantity() {
        return switch (stimulus) {
            case PULSE -> "output";
            case RELEASE -> "state";
            case SET_POINT -> "regulated signal";
        };
    }

    List<Probe> states() {
        return nearest(
                outward, Subsystem::states, (own, i) -> own.signals().state(i), (at, own, i) -> row -> row.x()[at + i]);
    }

    private List<Probe> regulated() {
        int[] states = offsets(Subsystem::states);
        return nearest(
                outward,
                own -> own.regulated().size(),
                (own, i) -> own.regulated().name("r", i),
                (at, own, i) -> row -> IntStream.range(0, own.states())
                        .mapToDouble(k -> own.regulated().matrix().get(i, k)
                                * row.x()[states[review.network.indexOf(own.name())] + k])
                        .sum());
    }

    /** Returns the nearest controls that have a gain. */
    List<Probe> controls() {
        List<Subsystem> active =
                outward.stream().filter(each -> !review.law(each).isEmpty()).toList();
        return nearest(
                active,
                Subsystem::controls,
                (own, i) -> own.signals().control(i),
                (at, own, i) -> row -> row.u()[at + i]);
    }

    private int[] offsets(ToIntFunction<Subsystem> width) {
        int[] offsets = IntStream.concat(
                        IntStream.of(0), review.network.subsystems().stream().mapToInt(width))
                .toArray();
        Arrays.parallelPrefix(offsets, Integer::sum);
        return offsets;
    }

    private List<Probe> nearest(
            List<Subsystem> owners,
            ToIntFunction<Subsystem> width,
            BiFunction<Subsystem, Integer, String> name,
            Tap tap) {
        int[] offsets = offsets(width);
        return owners.stream()
                .flatMap(owner -> IntStream.range(0, width.applyAsInt(owner))
                        .mapToObj(i -> new Probe(
                                owner.name() + "." + name.apply(owner, i),
                                tap.reader(offsets[review.network.indexOf(owner.name())], owner, i))))
                .limit(SIGNALS)
                .toList();
    }

    /** Reads one signal of a subsystem, whose signals of that kind start at an offset. */
    private interface Tap {
        Recording.Reader reader(int offset, Subsystem owner, int index);
    }
}
