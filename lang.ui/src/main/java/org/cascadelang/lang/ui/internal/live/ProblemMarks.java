package org.cascadelang.lang.ui.internal.live;

import org.cascadelang.lang.ide.frontend.EditorProblem;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;

/** Where the problems of an open text are shown. */
interface ProblemMarks {
    /** Replaces the marks by those of a checked version. Called on a background thread. */
    void show(Snapshot checked);

    /** Takes the marks away for good, since they may belong to changes that were never saved. */
    void close();

    /** Returns what to underline, which is at least one character unless the text has none. */
    static Span visible(EditorProblem problem, String text) {
        Span span = problem.span();
        if (span.length() > 0 || text.isEmpty()) {
            return span;
        }
        boolean atLineEnd = span.offset() == text.length() || "\r\n".indexOf(text.charAt(span.offset())) >= 0;
        return new Span(atLineEnd ? Math.max(0, span.offset() - 1) : span.offset(), 1);
    }
}
