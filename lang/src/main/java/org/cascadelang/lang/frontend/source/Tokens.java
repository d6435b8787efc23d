package org.cascadelang.lang.frontend.source;

/** The tokens of a text. They follow one another without holes, so white space and comments are among them. */
public interface Tokens {
    int size();

    TokenKind kind(int token);

    int start(int token);

    int end(int token);

    String text(int token);

    /** Returns the first token from this one on that the parser sees, or {@link #size()}. */
    default int visibleFrom(int token) {
        int next = token;
        while (next < size() && kind(next).isHidden()) {
            next++;
        }
        return next;
    }

    /** Returns the last token before this one that is neither white space nor a comment, or -1. */
    default int solidBefore(int token) {
        int previous = token - 1;
        while (previous >= 0 && (kind(previous).isHidden() || kind(previous).group() == TokenKind.Group.SEPARATOR)) {
            previous--;
        }
        return previous;
    }
}
