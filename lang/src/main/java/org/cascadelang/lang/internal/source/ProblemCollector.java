package org.cascadelang.lang.internal.source;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;

/** Collects problems. One that a loop or template repeats is kept once, and names its occasions. */
public final class ProblemCollector {
    private static final int MOST_NAMED = 4;

    private record Key(Location location, String code) {}

    private static final class Entry {
        final Problem problem;
        final Instantiation first;
        final Set<String> subsystems = new LinkedHashSet<>();
        int times;

        Entry(Problem problem, Instantiation first) {
            this.problem = problem;
            this.first = first;
        }
    }

    private final Map<Key, Entry> entries = new LinkedHashMap<>();
    private final Map<SourceText, UnaryOperator<Problem>> origins = new HashMap<>();
    private boolean hasErrors;

    public boolean hasErrors() {
        return hasErrors;
    }

    /** Says how the problems of a text other than the evaluated file are shown. */
    public void redirect(SourceText other, UnaryOperator<Problem> shown) {
        origins.put(other, shown);
    }

    public void add(Problem problem) {
        add(problem, Instantiation.ONLY);
    }

    public void add(StatementException failure, Instantiation occasion) {
        failure.problem().ifPresent(problem -> add(problem, occasion));
        if (!hasErrors) {
            throw new IllegalStateException("a statement was dropped, and no error says why");
        }
    }

    /** Adds a problem, and throws {@link AbortException} once more of them would help nobody. */
    public void add(Problem problem, Instantiation occasion) {
        Entry entry = entryFor(problem, occasion);
        entry.times++;
        if (!occasion.subsystem().isEmpty()) {
            entry.subsystems.add(occasion.subsystem());
        }
        if (hasErrors && (entries.size() >= InputLimits.PROBLEMS || entry.times > InputLimits.SUBSYSTEMS)) {
            throw new AbortException();
        }
    }

    /** Adds an error after which nothing more is evaluated, and returns what is to be thrown. */
    public AbortException halt(Problem problem) {
        entryFor(problem, Instantiation.ONLY);
        return new AbortException();
    }

    /** Returns whether there is such a problem already, so that a costly message need not be worded again. */
    public boolean has(Location location, String code) {
        return entries.containsKey(new Key(location, code));
    }

    private Entry entryFor(Problem problem, Instantiation occasion) {
        hasErrors |= problem.isError();
        return entries.computeIfAbsent(
                new Key(problem.location(), problem.code()), key -> new Entry(problem, occasion));
    }

    /** Returns the problems in the order of the text. Where there are too many, warnings give way to errors. */
    public List<Problem> problems() {
        if (entries.isEmpty()) {
            return List.of();
        }
        return entries.values().stream()
                .map(ProblemCollector::withOccasions)
                .map(problem -> origins.getOrDefault(problem.location().file(), UnaryOperator.identity())
                        .apply(problem))
                .sorted(Comparator.comparing(problem -> !problem.isError()))
                .limit(InputLimits.PROBLEMS)
                .sorted(Comparator.comparingInt(
                                (Problem problem) -> problem.anchor().start())
                        .thenComparingInt(problem -> problem.location().start()))
                .toList();
    }

    private static Problem withOccasions(Entry entry) {
        List<String> subsystems = List.copyOf(entry.subsystems);
        Problem problem = subsystems.isEmpty() ? entry.problem : entry.problem.withSubsystems(subsystems);
        if (entry.first.isInstance()) {
            return problem.withMessage(problem.message() + " (in " + Spelling.list(subsystems, MOST_NAMED) + ")");
        }
        if (entry.first.iteration().isEmpty()) {
            return problem;
        }
        String others = entry.times > InputLimits.SUBSYSTEMS
                ? ", and many more times"
                : entry.times > 1 ? ", and " + Spelling.count(entry.times - 1L, "more time") : "";
        return problem.withMessage(problem.message() + " (for " + entry.first.iteration() + others + ")");
    }
}
