package org.cascadelang.lang.ui.internal.assist;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.frontend.EditorProblem;
import org.cascadelang.lang.ide.frontend.FileSpan;
import org.cascadelang.lang.ide.frontend.Hover;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.live.DocumentLines;

/** Puts together what a hover says about a place: its problems, how to mend them, and what stands there. */
public final class HoverContent {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private HoverContent() {}

    /** May wait for the solver, so it is not for the UI thread. */
    public static Optional<Hover> at(Snapshot version, int offset) {
        if (offset > version.text().length()) {
            return Optional.empty();
        }
        List<Hover.Block> meaning = Tasks.within(LONGEST_WAIT, () -> version.hover(offset))
                .map(Hover::blocks)
                .orElse(List.of());
        List<Hover.Block> blocks = new ArrayList<>();
        version.problems().stream()
                .filter(problem -> problem.span().touches(offset))
                .forEach(problem -> blocks.addAll(of(problem, version)));
        blocks.addAll(meaning);
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new Hover(new Span(offset, 0), blocks));
    }

    private static List<Hover.Block> of(EditorProblem problem, Snapshot version) {
        Stream<String> places =
                problem.related().stream().map(related -> place(related.location()) + related.message());
        Stream<String> fixes = version.fixes(problem.span()).stream()
                .filter(fix -> fix.problem().equals(Optional.of(problem)))
                .map(fix -> "Quick fix: " + fix.title());
        List<Hover.Block> blocks = new ArrayList<>();
        blocks.add(new Hover.Block(Hover.Style.TITLE, problem.severity().keyword() + "[" + problem.code() + "]"));
        blocks.add(new Hover.Block(Hover.Style.PARAGRAPH, problem.message()));
        Stream.concat(places, fixes).forEach(text -> blocks.add(new Hover.Block(Hover.Style.PARAGRAPH, text)));
        return blocks;
    }

    private static String place(FileSpan location) {
        return location.otherFile().map(file -> file.getFileName() + ", line ").orElse("Line ")
                + (DocumentLines.of(location.text()).at(location.span().offset()) + 1) + ": ";
    }
}
