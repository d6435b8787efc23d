package org.cascadelang.lang.ui.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.cascadelang.lang.ui.internal.live.Edits;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.eclipse.ui.texteditor.ITextEditor;

/** Turns the selected lines into comments, or back if all of them are. */
public final class ToggleComment extends EditorCommand {
    private static final Pattern COMMENT_SIGN = Pattern.compile("\\s*((?://|#|%(?![{}]\\s*$)) ?)");

    public ToggleComment() {
        super("Toggle Comment");
    }

    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        if (mayChange(editor)) {
            Edits.apply(live.text(), edits(new DocumentLines(live.text()), selection));
        }
    }

    static List<Edit> edits(DocumentLines lines, Span selection) {
        int last = lines.at(selection.length() > 0 ? selection.end() - 1 : selection.end());
        List<Integer> selected = IntStream.rangeClosed(lines.at(selection.offset()), last)
                .filter(line -> !lines.text(line).isBlank())
                .boxed()
                .toList();
        List<Edit> removals =
                selected.stream().flatMap(line -> removal(lines, line).stream()).toList();
        if (removals.size() == selected.size()) {
            return removals;
        }
        int column = selected.stream()
                .mapToInt(line -> lines.indentation(line).length())
                .min()
                .orElseThrow();
        return selected.stream()
                .map(line -> new Edit(new Span(lines.start(line) + column, 0), "// "))
                .toList();
    }

    private static Optional<Edit> removal(DocumentLines lines, int line) {
        Matcher sign = COMMENT_SIGN.matcher(lines.text(line));
        return sign.lookingAt()
                ? Optional.of(new Edit(
                        new Span(
                                lines.start(line) + sign.start(1), sign.group(1).length()),
                        ""))
                : Optional.empty();
    }
}
