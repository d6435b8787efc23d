package org.cascadelang.lang.internal.format;

import org.cascadelang.lang.frontend.source.TokenKind;
import org.jspecify.annotations.Nullable;

/** A token or a comment, with the white space before it. The steps of the formatter change only that space. */
final class SpacedToken {
    final TokenKind kind;
    final String text;

    /** The number of line ends before it. */
    int lineEnds;

    /** The number of spaces before it; at the start of a line, those beyond the indentation. */
    int spaces;

    /** Whether the space before it parts two entries of a matrix. */
    boolean afterGap;

    boolean beginsStatement;

    /** The innermost bracket around it. A bracket is not inside itself. */
    @Nullable
    Bracket around;

    /** The bracket that it opens or closes. */
    @Nullable
    Bracket own;

    /** A pair of braces, parentheses or square brackets, between two positions in the list of pieces. */
    static final class Bracket {
        final TokenKind kind;
        final int open;
        int close;
        boolean multiline;
        boolean holdsGap;

        Bracket(TokenKind kind, int open) {
            this.kind = kind;
            this.open = open;
        }
    }

    SpacedToken(TokenKind kind, String text) {
        this.kind = kind;
        this.text = text;
    }

    boolean isComment() {
        return kind.group() == TokenKind.Group.COMMENT;
    }

    boolean endsLine() {
        return kind == TokenKind.LINE_COMMENT || kind == TokenKind.CONTINUATION;
    }

    boolean isIn(TokenKind bracket) {
        return (around == null ? TokenKind.OPEN_BRACE : around.kind) == bracket;
    }

    boolean isSpaced() {
        return spaces > 0 || lineEnds > 0;
    }

    boolean opens() {
        return switch (kind) {
            case OPEN_BRACE, OPEN_PAREN, OPEN_MATRIX, OPEN_INDEX -> true;
            default -> false;
        };
    }

    boolean closes() {
        return kind == TokenKind.CLOSE_BRACE || kind == TokenKind.CLOSE_PAREN || kind == TokenKind.CLOSE_BRACKET;
    }

    boolean isMultilineBracket() {
        return own != null && own.multiline;
    }

    int width() {
        return text.codePointCount(0, text.length());
    }
}
