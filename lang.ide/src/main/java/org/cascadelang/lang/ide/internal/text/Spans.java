package org.cascadelang.lang.ide.internal.text;

import java.nio.file.Path;
import java.util.Optional;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.ide.frontend.Span;

/** Turns the language's places into spans. */
public final class Spans {
    private Spans() {}

    public static Span of(Location place) {
        return Span.between(place.start(), place.end());
    }

    public static Span of(Tokens tokens, int token) {
        return Span.between(tokens.start(token), tokens.end(token));
    }

    /** Returns the token that holds the character at an offset, or the number of tokens past the end. */
    public static int tokenAt(Tokens tokens, int offset) {
        int low = 0;
        int high = tokens.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.end(middle) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns a place as it is seen from a document, which is this place's own file or another. */
    public static org.cascadelang.lang.ide.frontend.FileSpan seenFrom(SourceText document, Location place) {
        Path file = place.file().path();
        return new org.cascadelang.lang.ide.frontend.FileSpan(
                file.equals(document.path()) ? Optional.empty() : Optional.of(file),
                place.file().text(),
                of(place));
    }
}
