package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.generator.frontend.Comparison;
import org.cascadelang.generator.internal.report.Chart.Forbidden;
import org.cascadelang.generator.internal.report.Recording.Probe;
import org.cascadelang.generator.internal.report.Series.Mark;

/** The responses of two designs to the same experiments, laid over each other. */
final class ComparisonCharts {
    private static final List<String> COLOURS = List.of("blue", "orange");

    private final List<String> names;
    private final List<ReportModel> designs;
    private final Optional<Analysis> central;
    private final String centralName;

    private ComparisonCharts(Comparison comparison, Monitor monitor) {
        List<Comparison.Contender> certified = comparison.designs().stream()
                .filter(design -> design.result().isCertified()
                        && Analysis.of(design.result()).isWhole())
                .toList();
        names = certified.stream().map(Comparison.Contender::name).toList();
        designs = certified.stream()
                .map(design -> new ReportModel(design.result(), monitor))
                .toList();
        OptionalInt priced = IntStream.range(0, designs.size())
                .filter(i -> designs.get(i).network.hasCost())
                .max();
        central = priced.isPresent() ? designs.get(priced.getAsInt()).loop.bestCentral(monitor) : Optional.empty();
        centralName =
                priced.isPresent() ? "best central controller for the cost of " + names.get(priced.getAsInt()) : "";
    }

    static List<Chart> of(Comparison comparison, Monitor monitor) {
        ComparisonCharts charts = new ComparisonCharts(comparison, monitor);
        List<Chart> all = new ArrayList<>();
        if (!charts.designs.isEmpty()) {
            all.addAll(charts.overlay(
                    charts.designs.stream().map(ResponseExperiment::disturbance).toList(), "a disturbance"));
            List<ResponseExperiment> steps = charts.designs.stream()
                    .flatMap(design -> ResponseExperiment.setPoint(design).stream())
                    .toList();
            if (steps.size() == charts.designs.size() && steps.stream().allMatch(steps.get(0)::isLike)) {
                all.addAll(charts.overlay(steps, "a set point"));
            }
        }
        return all;
    }

    private List<Chart> overlay(List<ResponseExperiment> own, String cause) {
        ResponseExperiment experiment = own.get(0).asLongAs(own.get(own.size() - 1));
        List<Probe> probes = Stream.concat(
                        experiment.responses().stream().limit(2),
                        own.stream().flatMap(each -> each.controls().stream()).limit(2))
                .toList();
        List<Recording> recordings = designs.stream()
                .map(design -> experiment.running(design, probes))
                .toList();
        Optional<Recording> best = central.map(loop -> experiment.idealised(loop, probes));
        String scope = designs.stream().allMatch(experiment::canSample)
                ? ""
                : " A loop with too many samples to follow here is drawn in continuous time.";
        Set<String> drawn = new HashSet<>();
        List<Chart> charts = new ArrayList<>();
        for (Probe probe : probes) {
            if (drawn.add(probe.label())) {
                List<Series> series = new ArrayList<>();
                for (int i = 0; i < designs.size(); i++) {
                    series.add(recordings.get(i).series(probe, names.get(i), COLOURS.get(i), Mark.LINE));
                }
                best.ifPresent(recording -> series.add(recording.series(probe, centralName, "red", Mark.DASHED)));
                charts.add(new Chart(
                        probe.label() + " after " + cause,
                        experiment.describe() + scope,
                        experiment.time(),
                        Axis.linear("deviation", Series.ys(series)),
                        series,
                        Forbidden.NOTHING));
            }
        }
        return charts;
    }
}
