package org.cascadelang.lang.ide.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;

/**
 * A statement up to its block, or one brace. Clauses are found from the tokens alone, so a half-typed statement is one
 * too, and ends where the next seems to begin.
 *
 * @param solid its tokens, without white space and comments
 */
public record CursorContext(Tokens tokens, List<Integer> solid) {
    /** Splits a text's tokens, of which the semicolons between statements belong to no clause. */
    public static List<CursorContext> split(SourceText source, Tokens tokens) {
        List<CursorContext> clauses = new ArrayList<>();
        Deque<TokenKind> open = new ArrayDeque<>();
        List<Integer> solid = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            TokenKind kind = tokens.kind(i);
            if (kind.isHidden() || kind.group() == TokenKind.Group.SEPARATOR) {
                continue;
            }
            boolean separates = kind == TokenKind.SEMICOLON && open.isEmpty();
            if (!solid.isEmpty() && (separates || begins(source, new CursorContext(tokens, solid), i, open))) {
                clauses.add(new CursorContext(tokens, solid));
                solid = new ArrayList<>();
                open.clear();
            }
            if (!separates) {
                solid.add(i);
                track(kind, open);
            }
        }
        if (!solid.isEmpty()) {
            clauses.add(new CursorContext(tokens, solid));
        }
        return clauses;
    }

    private static boolean begins(SourceText source, CursorContext before, int token, Deque<TokenKind> open) {
        TokenKind kind = before.tokens.kind(token);
        TokenKind previous = before.fromEnd(0);
        if (isBrace(kind) || isBrace(previous)) {
            return true;
        }
        if (kind.group() == TokenKind.Group.RESERVED_WORD) {
            return kind != TokenKind.IN && !(kind == TokenKind.IF && previous == TokenKind.ELSE);
        }
        if (kind != TokenKind.NAME) {
            return kind.group() == TokenKind.Group.STATEMENT_WORD;
        }
        if (before.size() == 1 && SignalKind.named(before.text(0)).isPresent()) {
            return false;
        }
        boolean afterSlot = previous == TokenKind.COMMA && before.kind(0) == TokenKind.NAME;
        if (open.isEmpty() && (previous.endsOperand() || afterSlot)) {
            return true;
        }
        boolean onNewLine = source.line(before.tokens.start(token)) > source.line(before.end());
        return onNewLine
                && previous != TokenKind.COMMA
                && previous != TokenKind.OPEN_PAREN
                && looksLikeStatement(before.tokens, token);
    }

    /** After an unfinished statement, the lexer takes {@code state} and the like for names. */
    private static boolean looksLikeStatement(Tokens tokens, int name) {
        int next = tokens.visibleFrom(name + 1);
        TokenKind following = next < tokens.size() ? tokens.kind(next) : TokenKind.SEMICOLON;
        String word = tokens.text(name);
        return following == TokenKind.ASSIGN
                || (following == TokenKind.OPEN_PAREN && word.equals(TokenKind.DER.spelling()))
                || (following == TokenKind.NAME
                        && (SignalKind.named(word).isPresent()
                                || ListKind.named(word).isPresent()));
    }

    static boolean isBrace(TokenKind kind) {
        return kind == TokenKind.OPEN_BRACE || kind == TokenKind.CLOSE_BRACE;
    }

    private static void track(TokenKind kind, Deque<TokenKind> open) {
        switch (kind) {
            case OPEN_PAREN, OPEN_MATRIX, OPEN_INDEX -> open.push(kind);
            case CLOSE_PAREN, CLOSE_BRACKET -> open.poll();
            default -> {}
        }
    }

    public int size() {
        return solid.size();
    }

    /** Returns the kind of its n-th token, counted from 0; where there is none, that of a semicolon. */
    public TokenKind kind(int n) {
        return n >= 0 && n < size() ? tokens.kind(solid.get(n)) : TokenKind.SEMICOLON;
    }

    public TokenKind fromEnd(int n) {
        return kind(size() - 1 - n);
    }

    public String text(int n) {
        return tokens.text(solid.get(n));
    }

    public int start() {
        return tokens.start(solid.get(0));
    }

    public int end() {
        return tokens.end(solid.get(size() - 1));
    }

    /** Returns its first tokens. */
    public CursorContext first(int count) {
        return new CursorContext(tokens, solid.subList(0, count));
    }

    /** Returns whether it is a cost, or a list of sensors or set points. */
    public boolean listsSignals() {
        return kind(0).group() == TokenKind.Group.STATEMENT_WORD
                && ListKind.named(text(0)).isPresent();
    }

    public boolean has(TokenKind kind) {
        return solid.stream().anyMatch(token -> tokens.kind(token) == kind);
    }

    /** Returns the number of the innermost bracket that is still open at its end, or -1. */
    public int openBracket() {
        Deque<TokenKind> open = new ArrayDeque<>();
        Deque<Integer> numbers = new ArrayDeque<>();
        for (int n = 0; n < size(); n++) {
            track(kind(n), open);
            if (open.size() > numbers.size()) {
                numbers.push(n);
            } else if (open.size() < numbers.size()) {
                numbers.pop();
            }
        }
        return numbers.isEmpty() ? -1 : numbers.getFirst();
    }
}
