package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cascadelang.core.Goal;
import org.cascadelang.core.analysis.EnergyBalance;
import org.cascadelang.core.analysis.Simulation;
import org.cascadelang.generator.internal.report.Chart.Forbidden;
import org.cascadelang.generator.internal.report.Recording.Probe;
import org.cascadelang.generator.internal.report.Series.Mark;

/** The outputs, the controls and the energy in one {@link ResponseExperiment}. */
final class ResponseCharts {
    private static final List<String> COLOURS = List.of("blue", "green", "violet", "ink");

    /** A large network is simulated sample by sample, so its sampled curve is drawn only where samples are few. */
    private static final double MOST_SAMPLES = 2000;

    private final ReportModel review;
    private final ResponseExperiment experiment;
    private final List<Probe> responses;
    private final List<Probe> states;
    private final List<Probe> controls;
    private final List<Probe> energies = new ArrayList<>();
    private final Recording loop;
    private final Axis time;

    private ResponseCharts(ReportModel review) {
        this.review = review;
        experiment = new ResponseExperiment(review);
        responses = experiment.responses();
        states = experiment.isPulse() ? experiment.states() : List.of();
        controls = experiment.controls();
        if (review.result.isCertified()) {
            EnergyBalance energy = review.loop.energyBalance().orElseThrow();
            energies.add(new Probe("stored, x′Qx / 2", energy::stored));
            if (experiment.isPulse() && review.network.design().goal() != Goal.STABLE) {
                energies.add(new Probe("supplied so far", energy::supplied));
            }
        }
        List<Probe> all = Stream.of(responses, states, controls, energies)
                .flatMap(List::stream)
                .toList();
        loop = new Recording(experiment.simulation(review.loop), all, review.monitor);
        time = Axis.linear("time", DoubleStream.of(experiment.duration()));
    }

    static List<Chart> of(ReportModel review) {
        if (!review.isWhole()) {
            return List.of();
        }
        ResponseCharts charts = new ResponseCharts(review);
        List<Chart> all = new ArrayList<>(List.of(charts.response()));
        if (!charts.states.isEmpty()) {
            all.add(charts.chart(
                    "States",
                    "The nearest states in the same experiment, each in its own unit.",
                    "state",
                    charts.states));
        }
        if (!charts.controls.isEmpty()) {
            all.add(charts.effort());
        }
        if (!charts.energies.isEmpty()) {
            all.add(charts.energy());
        }
        return all;
    }

    private Chart response() {
        List<Series> series = curves(responses);
        double size = Series.ys(series).map(Math::abs).max().orElse(0);
        if (!review.gains.isEmpty()) {
            series.add(comparison(experiment.simulation(review.openLoop), ", open loop", "orange"));
            OptionalDouble period = review.network.design().period();
            if (period.isPresent() && experiment.duration() <= MOST_SAMPLES * period.getAsDouble()) {
                Simulation sampled = experiment.simulation(review.loop).sampledEvery(period.getAsDouble());
                series.add(comparison(sampled, ", sampled every " + HtmlText.number(period.getAsDouble()), "grey"));
            }
        }
        String signal = experiment.isPulse() ? "output" : "state";
        return new Chart(
                "Response, " + review.loopName(),
                experiment.describe() + " Shown are the nearest " + signal
                        + "s, as deviations from the operating point.",
                time,
                // An open loop that runs away is allowed to leave the chart.
                Axis.linear(signal, Series.ys(series).map(value -> Math.max(-1.5 * size, Math.min(1.5 * size, value)))),
                series,
                Forbidden.NOTHING);
    }

    private Series comparison(Simulation simulation, String suffix, String colour) {
        Probe first = responses.get(0);
        Recording other = new Recording(simulation, List.of(first), review.monitor);
        return new Series(first.label() + suffix, colour, Mark.DASHED, other.times(), other.values(first));
    }

    private Chart effort() {
        return chart("Control effort", "The nearest controls in the same experiment.", "control", controls);
    }

    private Chart energy() {
        return energies.size() == 1
                ? chart(
                        "Stored energy",
                        "The certificate says that it falls whenever no disturbance acts.",
                        "energy",
                        energies)
                : chart(
                        "Stored against supplied energy",
                        "The certificate says that the network never stores more than its ports have supplied."
                                + " The gap is what it has dissipated.",
                        "energy",
                        energies);
    }

    private Chart chart(String title, String caption, String quantity, List<Probe> probes) {
        List<Series> series = curves(probes);
        return new Chart(title, caption, time, Axis.linear(quantity, Series.ys(series)), series, Forbidden.NOTHING);
    }

    private List<Series> curves(List<Probe> probes) {
        List<Series> series = new ArrayList<>();
        for (Probe probe : probes) {
            series.add(
                    new Series(probe.label(), COLOURS.get(series.size()), Mark.LINE, loop.times(), loop.values(probe)));
        }
        return series;
    }
}
