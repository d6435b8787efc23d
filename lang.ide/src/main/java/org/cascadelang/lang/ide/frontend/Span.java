package org.cascadelang.lang.ide.frontend;

/**
 * A stretch of text.
 *
 * @param offset where it starts
 * @param length how long it is, which may be 0
 */
public record Span(int offset, int length) {
    /** Returns the span from one offset up to another. */
    public static Span between(int start, int end) {
        return new Span(start, end - start);
    }

    /** Returns the offset after the last character. */
    public int end() {
        return offset + length;
    }

    /** Returns whether a cursor at this offset is inside the span or at one of its ends. */
    public boolean touches(int cursor) {
        return offset <= cursor && cursor <= end();
    }

    /** Returns whether the spans overlap or meet. */
    public boolean touches(Span other) {
        return offset <= other.end() && other.offset <= end();
    }
}
