package org.cascadelang.lang.frontend;

import java.util.List;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.format.SourceLayout;
import org.cascadelang.lang.internal.syntax.SyntaxTree;

/** Lays out a file. Only white space changes. */
public final class Formatter {
    /** The new text; or the old one, with the syntax errors that prevent formatting. */
    public record Formatted(String text, List<Problem> errors) {}

    private Formatter() {}

    public static Formatted format(SourceText source) {
        SyntaxTree tree = SyntaxTree.parse(source, Monitor.NONE);
        if (tree.hasErrors()) {
            return new Formatted(
                    source.text(),
                    tree.problems().stream().filter(Problem::isError).toList());
        }
        return new Formatted(SourceLayout.of(tree), List.of());
    }
}
