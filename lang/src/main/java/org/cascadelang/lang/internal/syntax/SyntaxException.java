package org.cascadelang.lang.internal.syntax;

import org.jspecify.annotations.Nullable;

/** The parser cannot go on. */
final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int token;
    private final @Nullable String expected;

    SyntaxException(int token, @Nullable String expected) {
        super(null, null, false, false);
        this.token = token;
        this.expected = expected;
    }

    /** Returns the first token that was not consumed. */
    int token() {
        return token;
    }

    /** Returns the parser's name for the one token that could have come, if there is just one. */
    @Nullable
    String expected() {
        return expected;
    }
}
