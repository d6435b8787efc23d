package org.cascadelang.cli.internal.output;

import java.util.List;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Style;
import org.cascadelang.core.Severity;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.RelatedLocation;

/** Prints problems as compilers do: the place, the message, and the source line with the range marked. */
public final class Diagnostics {
    private static final int LONGEST_EXCERPT = 110;
    private static final int CONTEXT_BEFORE = 40;
    private static final int MOST_RELATED = 6;

    private final Output err;

    public Diagnostics(Output err) {
        this.err = err;
    }

    public void print(List<Problem> problems) {
        problems.forEach(this::print);
    }

    /** Prints a message that has no place in a source file. */
    public void print(Severity severity, String code, String message) {
        err.line(headline("cascade", severity, code, message));
    }

    private void print(Problem problem) {
        err.line(headline(problem.location().toString(), problem.severity(), problem.code(), problem.message()));
        excerpt(problem.location(), style(problem.severity()));
        List<RelatedLocation> related = problem.related();
        related.stream().limit(MOST_RELATED).forEach(place -> note(place.location(), place.message()));
        if (related.size() > MOST_RELATED) {
            err.line("      and " + Wording.count(related.size() - MOST_RELATED, "more place"));
        }
        if (!problem.anchor().equals(problem.location())) {
            note(problem.anchor(), "reached from here");
        }
    }

    private String headline(String place, Severity severity, String code, String message) {
        return err.styled(Style.BOLD, TerminalText.printable(place) + ":") + " "
                + err.styled(style(severity), severity.keyword() + "[" + code + "]:") + " "
                + TerminalText.printable(message);
    }

    private void note(Location place, String message) {
        err.line(TerminalText.printable(place + ": note: " + message));
    }

    private void excerpt(Location place, Style style) {
        String line = place.file().lineText(place.line());
        if (line.isBlank()) {
            return;
        }
        int start = Math.min(place.column() - 1, line.length());
        int from = line.length() <= LONGEST_EXCERPT ? 0 : Math.max(0, start - CONTEXT_BEFORE);
        int to = Math.min(line.length(), from + LONGEST_EXCERPT);
        String before = (from > 0 ? "..." : "") + TerminalText.printable(line.substring(from, start));
        String rest = TerminalText.printable(line.substring(start, to));
        int marked = Math.max(1, TerminalText.width(rest.substring(0, Math.min(place.length(), rest.length()))));
        String number = String.valueOf(place.line());
        int gutter = Math.max(5, number.length());
        err.line(err.styled(Style.FAINT, " ".repeat(gutter - number.length()) + number + " | ")
                + before
                + rest
                + (to < line.length() ? "..." : ""));
        err.line(err.styled(Style.FAINT, " ".repeat(gutter) + " | ")
                + " ".repeat(TerminalText.width(before))
                + err.styled(style, "^".repeat(marked)));
    }

    private static Style style(Severity severity) {
        return switch (severity) {
            case ERROR -> Style.RED;
            case WARNING -> Style.YELLOW;
            case INFO -> Style.CYAN;
        };
    }
}
