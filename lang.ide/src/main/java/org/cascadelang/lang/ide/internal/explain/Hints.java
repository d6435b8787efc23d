package org.cascadelang.lang.ide.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.Hint;

/** The remarks inside the text: the verdict on the header, and the step on each subsystem. */
public final class Hints {
    private static final String MARGIN =
            " The margin is its reserve for later links, and no decay rate of the network.";

    private Hints() {}

    /** Returns the hints of a settled outcome, in the order of the text. */
    public static List<Hint> of(CheckedVersion outcome) {
        if (outcome.evaluation().isEmpty() || outcome.result().isEmpty()) {
            return List.of();
        }
        SourceMap map = outcome.evaluation().get().sourceMap();
        StepDescriptions steps = new StepDescriptions(outcome.result().get());
        List<Hint> hints = new ArrayList<>();
        hints.add(new Hint(
                lineEnd(map.header()),
                verdict(outcome, steps.result()),
                outcome.status().detail()));
        map.declarations().forEach(declaration -> hints.add(onDeclaration(declaration, steps)));
        hints.sort(Comparator.comparingInt(Hint::offset));
        return hints;
    }

    private static String verdict(CheckedVersion outcome, Result result) {
        if (!result.isCertified()) {
            return "✗ " + outcome.status().label();
        }
        OptionalDouble period = outcome.period().map(PeriodLimit::maxPeriod).orElse(OptionalDouble.empty());
        return "✓ " + outcome.status().label() + ", " + Statuses.feedback(result)
                + (period.isPresent() ? ", maxPeriod " + Wording.lowerBound(period.getAsDouble()) : "");
    }

    private static Hint onDeclaration(SourceMap.Declaration declaration, StepDescriptions steps) {
        List<String> names = declaration.instances();
        int offset = lineEnd(declaration.name());
        if (names.size() > 1) {
            return new Hint(offset, steps.summary(names), "P1 needs no new gains; P2 designs them." + MARGIN);
        }
        String name = names.get(0);
        return new Hint(
                offset,
                steps.label(name),
                steps.meaning(name) + (steps.stage(name).isPresent() ? MARGIN : ""));
    }

    private static int lineEnd(Location place) {
        SourceText source = place.file();
        return source.lineStart(place.line()) + source.lineText(place.line()).length();
    }
}
