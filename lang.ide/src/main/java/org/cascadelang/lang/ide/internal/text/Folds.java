package org.cascadelang.lang.ide.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.ide.frontend.Fold;
import org.cascadelang.lang.ide.frontend.Span;

/** Finds what can be folded from the tokens alone, so that a syntax error does not unfold the file. */
public final class Folds {
    private final SourceText source;
    private final Tokens tokens;
    private final List<Fold> folds = new ArrayList<>();

    private Folds(SourceText source) {
        this.source = source;
        this.tokens = Syntax.tokens(source.text());
    }

    /** Returns the blocks, matrices and comments of several lines, outer ones first. */
    public static List<Fold> of(SourceText source) {
        Folds found = new Folds(source);
        found.addBrackets(TokenKind.CLOSE_BRACE, EnumSet.of(TokenKind.OPEN_BRACE));
        found.addBrackets(TokenKind.CLOSE_BRACKET, EnumSet.of(TokenKind.OPEN_MATRIX, TokenKind.OPEN_INDEX));
        found.addComments();
        found.folds.sort(Comparator.comparingInt(fold -> fold.span().offset()));
        return found.folds;
    }

    private void addBrackets(TokenKind closing, Set<TokenKind> opening) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (opening.contains(tokens.kind(i))) {
                open.push(i);
            } else if (tokens.kind(i) == closing && !open.isEmpty()) {
                add(open.pop(), i, false);
            }
        }
    }

    private void addComments() {
        int next = 0;
        while (next < tokens.size()) {
            int last = Comments.standsAlone(source, tokens, next) ? lastOfRun(next) : next;
            if (tokens.kind(next).group() == TokenKind.Group.COMMENT) {
                add(next, last, true);
            }
            next = last + 1;
        }
    }

    private int lastOfRun(int first) {
        int last = first;
        for (int i = first + 1; i < tokens.size() && line(i) <= line(last) + 1; i++) {
            if (Comments.standsAlone(source, tokens, i)) {
                last = i;
            }
        }
        return last;
    }

    private int line(int token) {
        return source.line(tokens.start(token));
    }

    private void add(int first, int last, boolean comment) {
        if (source.line(tokens.end(last)) > line(first)) {
            folds.add(new Fold(Span.between(tokens.start(first), tokens.end(last)), comment));
        }
    }
}
