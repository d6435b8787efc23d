package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Step;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.generator.internal.report.Chart.Forbidden;
import org.cascadelang.generator.internal.report.Series.Mark;

/** The margin of each subsystem, and the poles. */
final class StructureCharts {
    private StructureCharts() {}

    static List<Chart> of(ReportModel review) {
        return review.result.stages().isEmpty() ? List.of(poles(review)) : List.of(margins(review), poles(review));
    }

    private static Chart margins(ReportModel review) {
        List<String> names =
                review.network.subsystems().stream().map(Subsystem::name).toList();
        List<Stage> stages = review.result.stages();
        int first = review.network.indexOf(names.get(0));
        List<Series> series = new ArrayList<>();
        for (Step step : Step.values()) {
            List<Stage> own =
                    stages.stream().filter(stage -> stage.step() == step).toList();
            if (!own.isEmpty()) {
                double[] places = own.stream()
                        .mapToDouble(stage -> review.network.indexOf(stage.name()) - first)
                        .toArray();
                double[] margins = own.stream().mapToDouble(Stage::margin).toArray();
                series.add(new Series(
                        step.keyword(), SubsystemStatus.of(step).style(), Mark.dots(names.size()), places, margins));
            }
        }
        Stage least = Collections.min(stages, Comparator.comparingDouble(Stage::margin));
        return new Chart(
                "Margin along the network",
                "What each subsystem has left for later links, after paying for those solved before it."
                        + " It is not a decay rate of the network."
                        + " The least is " + HtmlText.number(least.margin()) + ", at " + least.name() + ".",
                Axis.named("subsystem", names),
                Axis.fitting("margin, per unit of time", Series.ys(series).toArray()),
                series,
                Forbidden.NOTHING);
    }

    private static Chart poles(ReportModel review) {
        Optional<List<Pole>> whole = review.openLoop.poles();
        List<Pole> open = whole.orElseGet(review.openLoop::polesOfEachSubsystem);
        List<Pole> closed =
                review.gains.isEmpty() ? List.of() : review.loop.poles().orElseGet(review.loop::polesOfEachSubsystem);
        List<Series> series = new ArrayList<>();
        series.add(cloud("open loop", "orange", open.size() <= 100 ? Mark.CROSS : Mark.SPECK, open));
        String caption = (whole.isPresent()
                        ? "The poles of the whole network" + (review.isSampled() ? ", in continuous time." : ".")
                        : "The poles of each subsystem, with its neighbours at rest.")
                + " The rightmost is " + text(open.get(0));
        if (!closed.isEmpty()) {
            // Crosses show on top of dots, but specks would hide the poles that matter.
            Mark mark = Mark.dots(closed.size());
            series.add(mark == Mark.DOT ? 0 : 1, cloud(review.loopName(), "blue", mark, closed));
            caption += " without feedback and " + text(closed.get(0)) + " with it";
        }
        double small = Stream.concat(open.stream(), closed.stream())
                .mapToDouble(Pole::modulus)
                .filter(size -> size > 0)
                .min()
                .orElse(1);
        return new Chart(
                closed.isEmpty() ? "Poles" : "Poles before and after",
                caption + ".",
                Axis.signed("real part", Series.xs(series).toArray(), small),
                Axis.signed("imaginary part", Series.ys(series).toArray(), small),
                series,
                Forbidden.RIGHT_OF_ZERO);
    }

    static Series cloud(String label, String colour, Mark mark, List<Pole> poles) {
        double[] real = poles.stream().mapToDouble(Pole::real).toArray();
        return new Series(
                label,
                colour,
                mark,
                real,
                poles.stream().mapToDouble(Pole::imaginary).toArray());
    }

    static String text(Pole pole) {
        return HtmlText.number(pole.real())
                + (pole.imaginary() == 0 ? "" : " ± " + HtmlText.number(Math.abs(pole.imaginary())) + "i");
    }
}
