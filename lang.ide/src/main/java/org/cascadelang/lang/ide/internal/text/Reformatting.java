package org.cascadelang.lang.ide.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.lang.frontend.Formatter;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.Span;

/** Formats by changing only the white space that differs, so that cursors and marks stay where they are. */
public final class Reformatting {
    private Reformatting() {}

    public static List<Edit> of(SourceText source) {
        String before = source.text();
        String after = Formatter.format(source).text();
        List<Edit> edits = new ArrayList<>();
        int from = 0;
        int to = 0;
        while (from <= before.length()) {
            int fromEnd = endOfSpace(before, from);
            int toEnd = endOfSpace(after, to);
            if (!before.regionMatches(fromEnd, after, toEnd, 1)) {
                // One text has ended, or they differ in more than white space: the rest is one edit.
                fromEnd = before.length();
                toEnd = after.length();
            }
            String space = after.substring(to, toEnd);
            if (!space.equals(before.substring(from, fromEnd))) {
                edits.add(new Edit(Span.between(from, fromEnd), space));
            }
            from = fromEnd + 1;
            to = toEnd + 1;
        }
        return edits;
    }

    private static int endOfSpace(String text, int start) {
        int end = start;
        while (end < text.length() && (Syntax.isSpace(text.charAt(end)) || Syntax.isLineEnd(text.charAt(end)))) {
            end++;
        }
        return end;
    }
}
