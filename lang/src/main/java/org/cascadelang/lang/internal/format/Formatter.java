package org.cascadelang.lang.internal.format;

import java.util.List;
import org.cascadelang.lang.internal.source.Problem;
import org.cascadelang.lang.internal.source.SourceText;

/** Lays out a file. Only white space changes. */
public final class Formatter {
    /** The new text; or the old one, with the syntax errors that prevent formatting. */
    public record Formatted(String text, List<Problem> errors) {}

    private Formatter() {}

    public static Formatted format(SourceText source) {
        throw new UnsupportedOperationException("the formatter is not written yet");
    }
}
