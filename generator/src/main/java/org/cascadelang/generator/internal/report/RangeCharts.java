package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.generator.internal.report.Chart.Forbidden;
import org.cascadelang.generator.internal.report.Recording.Probe;
import org.cascadelang.generator.internal.report.Series.Mark;

/** The poles and the response of some plants of the ranges. They illustrate; the proof is about all of them. */
final class RangeCharts {
    private static final int MOST_PLANTS = 40;
    private static final int LEAST_PLANTS = 8;

    /** The states of all plants together, beyond which fewer are drawn. */
    private static final int MOST_STATES = 2000;

    /** Poles beyond this many would only blacken the chart. */
    private static final int MOST_POLES = 4000;

    private final ReportModel review;
    private final List<Analysis> plants = new ArrayList<>();

    private RangeCharts(ReportModel review) {
        this.review = review;
        review.result.breakingValues().map(review.loop::at).ifPresent(plants::add);
        int count = Math.max(LEAST_PLANTS, Math.min(MOST_PLANTS, MOST_STATES / review.network.states()));
        Random random = new Random(1);
        for (int plant = 0; plant < count; plant++) {
            Map<String, Double> values = new HashMap<>();
            for (UncertainParameter range : review.network.parameters()) {
                // All low, all high, and then by turns a corner and a point inside.
                double place = plant < 2 ? plant : plant % 2 == 0 ? random.nextInt(2) : random.nextDouble();
                values.put(
                        range.name(),
                        Math.max(
                                range.low(), Math.min(range.high(), (1 - place) * range.low() + place * range.high())));
            }
            plants.add(review.loop.at(values));
        }
    }

    static List<Chart> of(ReportModel review) {
        if (!review.network.hasRanges() || !review.isWhole()) {
            return List.of();
        }
        RangeCharts charts = new RangeCharts(review);
        return List.of(charts.poles(), charts.envelope());
    }

    private Chart poles() {
        List<Pole> nominal = polesOf(review.loop);
        List<Pole> others = plants.stream()
                .flatMap(plant -> polesOf(plant).stream().limit(MOST_POLES / plants.size()))
                .toList();
        List<Series> series = List.of(
                StructureCharts.cloud(plants.size() + " plants of the ranges", "blue", Mark.SPECK, others),
                StructureCharts.cloud("nominal", "orange", nominal.size() <= 100 ? Mark.CROSS : Mark.SPECK, nominal));
        double small = Stream.concat(nominal.stream(), others.stream())
                .mapToDouble(Pole::modulus)
                .filter(size -> size > 0)
                .min()
                .orElse(1);
        return new Chart(
                "Cloud of poles, " + review.loopName(),
                (review.loop.poles().isPresent()
                                ? "The poles of the whole network"
                                : "The poles of each subsystem, with its neighbours at rest,")
                        + " in continuous time, at corners of the ranges and at values between. The rightmost is "
                        + StructureCharts.text(Collections.max(others, Comparator.comparingDouble(Pole::real))) + ".",
                Axis.signed("real part", Series.xs(series).toArray(), small),
                Axis.signed("imaginary part", Series.ys(series).toArray(), small),
                series,
                Forbidden.RIGHT_OF_ZERO);
    }

    private List<Pole> polesOf(Analysis plant) {
        if (review.monitor.isCancelled()) {
            throw new CancellationException();
        }
        return plant.poles().orElseGet(plant::polesOfEachSubsystem);
    }

    private Chart envelope() {
        ResponseExperiment experiment = ResponseExperiment.disturbance(review);
        Probe probe = experiment.responses().get(0);
        Recording nominal = experiment.idealised(review.loop, List.of(probe));
        double[] times = nominal.times();
        double[] least = nominal.values(probe);
        double[] greatest = least.clone();
        for (Analysis plant : plants) {
            Recording other = experiment.idealised(plant, List.of(probe));
            double[] values = other.valuesAt(times, probe);
            Arrays.setAll(least, i -> Math.min(least[i], values[i]));
            Arrays.setAll(greatest, i -> Math.max(greatest[i], values[i]));
        }
        double[] around = IntStream.range(0, 2 * times.length)
                .mapToDouble(i -> times[Math.min(i, 2 * times.length - 1 - i)])
                .toArray();
        double[] outline = IntStream.range(0, around.length)
                .mapToDouble(i -> i < times.length ? greatest[i] : least[around.length - 1 - i])
                .toArray();
        Series middle = new Series(probe.label() + ", nominal", "orange", Mark.LINE, times, nominal.values(probe));
        List<Series> series = List.of(
                new Series("envelope of " + plants.size() + " plants", "blue", Mark.BAND, around, outline), middle);
        // A plant that runs away is allowed to leave the chart.
        double reach = review.result.isCertified()
                ? Double.POSITIVE_INFINITY
                : 10 * Series.ys(List.of(middle)).map(Math::abs).max().orElse(0);
        return new Chart(
                "Envelope of the response, " + review.loopName(),
                experiment.describe()
                        + " The band holds the responses of the plants that were drawn, in continuous time and without limits; another may leave it.",
                experiment.time(),
                Axis.linear(probe.label(), Series.ys(series).map(value -> Math.max(-reach, Math.min(reach, value)))),
                series,
                Forbidden.NOTHING);
    }
}
