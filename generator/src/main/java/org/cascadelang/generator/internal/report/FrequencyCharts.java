package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.FrequencyResponse;
import org.cascadelang.core.analysis.FrequencyResponse.Sample;
import org.cascadelang.generator.internal.report.Chart.Forbidden;
import org.cascadelang.generator.internal.report.Series.Mark;

/** The passivity margin and the gain over frequency. */
final class FrequencyCharts {
    private final ReportModel review;
    private final FrequencyResponse loop;
    private final List<Sample> open;
    private final Axis frequencies;

    private FrequencyCharts(ReportModel review) {
        this.review = review;
        loop = review.loop.frequencyResponse(review.monitor).orElseThrow();
        frequencies = Axis.logarithmic(
                "frequency, radians per unit of time", loop.samples().stream().mapToDouble(Sample::frequency));
        // An unstable loop has a frequency response too, but it says nothing about passivity.
        boolean comparable = !review.gains.isEmpty() && review.openLoop.poles().isPresent() && !review.openLoop.grows();
        open = comparable
                ? review.openLoop
                        .frequencyResponse(review.monitor)
                        .orElseThrow()
                        .samples()
                : List.of();
    }

    static List<Chart> of(ReportModel review) {
        if (!review.isWhole() || review.disturbed().isEmpty()) {
            return List.of();
        }
        FrequencyCharts charts = new FrequencyCharts(review);
        return review.isAboutPassivity() ? List.of(charts.margin(), charts.gain()) : List.of(charts.gain());
    }

    private Chart margin() {
        double size = loop.samples().stream()
                .mapToDouble(sample -> Math.abs(sample.margin()))
                .max()
                .orElse(0);
        List<Series> series = curves(Sample::margin);
        // A sharp peak of the open loop must not flatten the curve that matters.
        DoubleStream shown =
                Series.ys(series).map(margin -> size == 0 ? margin : Math.max(-2 * size, Math.min(2 * size, margin)));
        boolean unstable = review.loop.grows();
        return new Chart(
                "Passivity margin over frequency",
                "The least eigenvalue of (G + G*) / 2, where G(jω) leads from w to y" + scope()
                        + (review.isSampled() ? ", in continuous time" : "")
                        + ". A passive loop is stable and never dips below zero."
                        + (unstable ? " This loop is unstable, so it is not passive whatever the curve shows." : ""),
                frequencies,
                Axis.linear("margin", DoubleStream.concat(shown, DoubleStream.of(-0.1 * size))),
                series,
                Forbidden.BELOW_ZERO);
    }

    private Chart gain() {
        List<Series> series = curves(Sample::gain);
        return new Chart(
                "Gain over frequency",
                "The largest singular value of G" + scope() + (review.isSampled() ? ", in continuous time" : "")
                        + ". For a stable loop, its peak is the L2 gain.",
                frequencies,
                Axis.logarithmic("gain", Series.ys(series)),
                series,
                Forbidden.NOTHING);
    }

    private String scope() {
        int ports =
                review.network.subsystems().stream().mapToInt(Subsystem::ports).sum();
        return loop.ports() == ports
                ? ""
                : " at " + loop.ports() + " of the " + HtmlText.count(ports) + " ports, spread along the network";
    }

    private List<Series> curves(ToDoubleFunction<Sample> value) {
        List<Series> series =
                new ArrayList<>(List.of(curve(review.loopName(), "blue", Mark.LINE, loop.samples(), value)));
        if (!open.isEmpty()) {
            series.add(curve("open loop", "orange", Mark.DASHED, open, value));
        }
        return series;
    }

    private static Series curve(
            String label, String colour, Mark mark, List<Sample> samples, ToDoubleFunction<Sample> value) {
        double[] x = samples.stream().mapToDouble(Sample::frequency).toArray();
        return new Series(
                label, colour, mark, x, samples.stream().mapToDouble(value).toArray());
    }
}
