package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cascadelang.core.Goal;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.EnergyBalance;
import org.cascadelang.generator.internal.report.Chart.Forbidden;
import org.cascadelang.generator.internal.report.Recording.Probe;
import org.cascadelang.generator.internal.report.Series.Mark;

/** The outputs, the controls and the energy after a disturbance, and the response to a set point. */
final class ResponseCharts {
    private static final List<String> COLOURS = List.of("blue", "green", "violet", "ink");

    /** A stable open loop may stretch an axis by this factor before it is cut off. */
    private static final double STRETCH = 1.5;

    private final ReportModel review;
    private final Optional<Analysis> central;
    private final ResponseExperiment experiment;
    private final List<Probe> responses;
    private final List<Probe> states;
    private final List<Probe> controls;
    private final Recording loop;

    private ResponseCharts(ReportModel review, Optional<Analysis> central, ResponseExperiment experiment) {
        this.review = review;
        this.central = central;
        this.experiment = experiment;
        responses = experiment.responses();
        states = experiment.isPulse() ? experiment.states() : List.of();
        controls = experiment.controls();
        loop = experiment.running(
                review,
                Stream.of(responses, states, controls).flatMap(List::stream).toList());
    }

    static List<Chart> of(ReportModel review) {
        if (!review.isWhole()) {
            return List.of();
        }
        Optional<Analysis> central = review.loop.bestCentral(review.monitor);
        ResponseCharts charts = new ResponseCharts(review, central, ResponseExperiment.disturbance(review));
        List<Chart> all = new ArrayList<>(List.of(charts.response("Response, " + review.loopName(), true)));
        if (!charts.controls.isEmpty()) {
            all.add(charts.effort("Control effort"));
        }
        if (!charts.states.isEmpty()) {
            all.add(charts.chart(
                    "States",
                    "The nearest states in the same experiment, each in its own unit.",
                    "state",
                    curves(charts.loop, charts.states)));
        }
        if (review.result.isCertified()) {
            all.add(charts.energy());
        }
        ResponseExperiment.setPoint(review)
                .map(step -> new ResponseCharts(review, central, step))
                .ifPresent(step -> {
                    all.add(step.response("Response to a set point", false));
                    all.add(step.effort("Control effort for the set point"));
                });
        return all;
    }

    private Chart response(String title, boolean withOpenLoop) {
        Probe first = responses.get(0);
        List<Series> series = curves(loop, responses);
        if (review.isSampled() && experiment.canSample(review)) {
            series.add(comparison(review.loop, first, "in continuous time", "grey"));
        }
        central.ifPresent(best -> series.add(comparison(best, first, "best central controller", "red")));
        double[] range = Series.ys(series).toArray();
        DoubleStream shown = Arrays.stream(range);
        if (withOpenLoop && !review.gains.isEmpty()) {
            Series open = comparison(review.openLoop, first, "open loop", "orange");
            series.add(open);
            // One that runs far away just leaves the chart, so as not to flatten the curves that matter.
            double most = STRETCH * Arrays.stream(range).map(Math::abs).max().orElse(0);
            shown = Arrays.stream(open.y).allMatch(value -> Math.abs(value) <= most) ? Series.ys(series) : shown;
        }
        return new Chart(
                title,
                experiment.describe() + " Shown are the nearest " + experiment.quantity()
                        + "s, as deviations from the operating point." + howItRuns(),
                experiment.time(),
                Axis.linear(experiment.quantity(), shown),
                series,
                Forbidden.NOTHING);
    }

    private String howItRuns() {
        if (!review.isSampled()) {
            return "";
        }
        return experiment.canSample(review)
                ? " The controllers run as the generated code does, with the design’s period and delays."
                : " There are too many samples to follow here, so this is the loop in continuous time.";
    }

    private Series comparison(Analysis other, Probe probe, String name, String colour) {
        return experiment
                .idealised(other, List.of(probe))
                .series(probe, probe.label() + ", " + name, colour, Mark.DASHED);
    }

    private Chart effort(String title) {
        List<Series> series = curves(loop, controls);
        central.filter(best -> !controls.isEmpty())
                .ifPresent(best -> series.add(comparison(best, controls.get(0), "best central controller", "red")));
        return chart(title, "The nearest controls in the same experiment.", "control", series);
    }

    /** The certificate speaks of the loop in continuous time and within its limits. */
    private Chart energy() {
        EnergyBalance balance = review.loop.energyBalance().orElseThrow();
        boolean hasSupply = experiment.isPulse() && review.network.design().goal() != Goal.STABLE;
        List<Probe> energies = new ArrayList<>(List.of(new Probe("stored, x′Qx / 2", balance::stored)));
        if (hasSupply) {
            energies.add(new Probe("supplied so far", balance::supplied));
        }
        List<Series> series = curves(experiment.idealised(review.loop, energies), energies);
        String scope = review.isSampled() ? "In continuous time, the" : "The";
        return hasSupply
                ? chart(
                        "Stored against supplied energy",
                        scope + " certificate says that the network never stores more than its ports have supplied."
                                + " The gap is what it has dissipated.",
                        "energy",
                        series)
                : chart(
                        "Stored energy",
                        scope + " certificate says that it falls whenever no disturbance acts.",
                        "energy",
                        series);
    }

    private Chart chart(String title, String caption, String quantity, List<Series> series) {
        return new Chart(
                title, caption, experiment.time(), Axis.linear(quantity, Series.ys(series)), series, Forbidden.NOTHING);
    }

    private static List<Series> curves(Recording recording, List<Probe> probes) {
        List<Series> series = new ArrayList<>();
        for (Probe probe : probes) {
            series.add(recording.series(probe, probe.label(), COLOURS.get(series.size()), Mark.LINE));
        }
        return series;
    }
}
