package org.cascadelang.lang.internal.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Severity;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.vocabulary.Setting;

/** Finds the place of what the engine says. */
public final class FindingLocator {
    private static final int MOST_RELATED = 20;
    private static final Pattern NO_STATEMENT = Pattern.compile("\\s*((//|%|#).*)?");

    private final SourceMap map;

    public FindingLocator(SourceMap map) {
        this.map = map;
    }

    /** Marks the last subsystem of a conflict, which is where the steps stop, and relates the rest to it. */
    public Problem of(Finding finding) {
        List<String> names = finding.subsystems();
        Location place = names.isEmpty() ? map.header() : map.nameOf(names.get(names.size() - 1));
        Problem problem = Problem.of(finding.severity(), finding.code(), place, finding.message())
                .withSubsystems(names);
        List<String> related = finding.severity() == Severity.INFO ? List.of() : names;
        for (Map.Entry<Location, String> part : parts(related).entrySet()) {
            if (!part.getKey().equals(place)) {
                problem = problem.withRelated(part.getKey(), part.getValue());
            }
        }
        return finding.reachableGoal()
                .map(this::changeGoal)
                .map(problem::withFix)
                .orElse(problem);
    }

    private Map<Location, String> parts(List<String> names) {
        List<String> nearest = names.subList(Math.max(0, names.size() - MOST_RELATED), names.size());
        Map<Location, String> parts = new LinkedHashMap<>();
        nearest.forEach(name -> parts.putIfAbsent(map.nameOf(name), name + " is involved"));
        for (String to : nearest) {
            for (String from : nearest) {
                String pair = to + " <- " + from + " is involved";
                map.coupling(to, from).ifPresent(head -> parts.putIfAbsent(head, "the coupling " + pair));
                map.gain(to, from).ifPresent(head -> parts.putIfAbsent(head, "the gain " + pair));
            }
        }
        return parts;
    }

    private Fix changeGoal(Goal goal) {
        String title = "Change the goal to " + goal.keyword();
        SourceText file = map.header().file();
        String setting = "goal = " + goal.keyword();
        String line = file.lineEnd() + "    " + setting;
        if (map.design().isEmpty()) {
            String design = file.lineEnd().repeat(2) + "design {" + line + file.lineEnd() + "}";
            return new Fix(title, freeLineEnd(map.header()).orElse(map.header().after()), design);
        }
        Location brace = file.at(map.design().get().start(), map.design().get().start() + 1);
        return map.setting(Setting.GOAL)
                .map(stated -> new Fix(title, stated.value(), goal.keyword()))
                .or(() -> freeLineEnd(brace).map(end -> new Fix(title, end, line)))
                .orElseGet(() -> new Fix(title, brace.after(), " " + setting + " "));
    }

    /** Returns the end of the line on which a place ends, if no more than a comment stands between them. */
    private static Optional<Location> freeLineEnd(Location place) {
        Location end = place.after();
        String rest = end.file().lineText(end.line()).substring(end.column() - 1);
        return NO_STATEMENT.matcher(rest).matches()
                ? Optional.of(
                        end.file().at(end.end(), end.end() + rest.length()).after())
                : Optional.empty();
    }
}
