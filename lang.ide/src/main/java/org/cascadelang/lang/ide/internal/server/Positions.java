package org.cascadelang.lang.ide.internal.server;

import java.nio.file.Path;
import java.util.List;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets and the protocol's lines and columns, for one text. */
final class Positions {
    private final SourceText source;

    Positions(String text) {
        source = new SourceText(Path.of(""), text);
    }

    /** A position past the end of its line, or of the text, means that end. */
    int offset(Position position) {
        int length = source.text().length();
        if (position.getLine() >= source.line(length)) {
            return length;
        }
        int line = Math.max(0, position.getLine()) + 1;
        return source.lineStart(line)
                + Math.max(
                        0,
                        Math.min(position.getCharacter(), source.lineText(line).length()));
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return Span.between(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        return new Position(source.line(offset) - 1, source.column(offset) - 1);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }
}
