package org.cascadelang.lang.internal.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The tokens of a text. They follow one another without holes, so white space and comments are among them. */
public final class Tokens {
    private final String text;
    private final NavigableMap<Integer, Integer> abandonedBrackets = new TreeMap<>();
    private TokenKind[] kinds = new TokenKind[256];
    private int[] ends = new int[256];
    private int size;

    Tokens(String text) {
        this.text = text;
    }

    public int size() {
        return size;
    }

    public TokenKind kind(int token) {
        return kinds[token];
    }

    public int start(int token) {
        return token == 0 ? 0 : ends[token - 1];
    }

    public int end(int token) {
        return ends[token];
    }

    public String text(int token) {
        return text.substring(start(token), end(token));
    }

    /** Returns the first token from this one on that the parser sees, or {@link #size()}. */
    public int visibleFrom(int token) {
        int next = token;
        while (next < size && kind(next).isHidden()) {
            next++;
        }
        return next;
    }

    /** Returns the last token before this one that is neither white space nor a comment, or -1. */
    public int solidBefore(int token) {
        int previous = token - 1;
        while (previous >= 0 && (kind(previous).isHidden() || kind(previous).group() == TokenKind.Group.SEPARATOR)) {
            previous--;
        }
        return previous;
    }

    /** Returns the innermost bracket that is still open at this token and is never closed, or -1. */
    int unclosedAt(int token) {
        for (Map.Entry<Integer, Integer> bracket :
                abandonedBrackets.headMap(token, false).descendingMap().entrySet()) {
            if (bracket.getValue() >= token) {
                return bracket.getKey();
            }
        }
        return -1;
    }

    void add(TokenKind kind, int end) {
        if (size == kinds.length) {
            kinds = Arrays.copyOf(kinds, size + size / 2);
            ends = Arrays.copyOf(ends, kinds.length);
        }
        kinds[size] = kind;
        ends[size++] = end;
    }

    void change(int token, TokenKind kind) {
        kinds[token] = kind;
    }

    /** Notes that the next token shows this bracket to be unclosed. */
    void abandon(int bracket) {
        abandonedBrackets.put(bracket, size);
    }
}
