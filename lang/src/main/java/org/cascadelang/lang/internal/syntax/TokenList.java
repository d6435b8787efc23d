package org.cascadelang.lang.internal.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;

/** The tokens that the {@link Lexer} has made so far, in two arrays. */
final class TokenList implements Tokens {
    private static final TokenKind[] KINDS = TokenKind.values();

    private final String text;
    private final NavigableMap<Integer, Integer> abandonedBrackets = new TreeMap<>();
    // Ordinals, because each collection would have to search an array of references.
    private byte[] kinds = new byte[256];
    private int[] ends = new int[256];
    private int size;

    TokenList(String text) {
        this.text = text;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public TokenKind kind(int token) {
        return KINDS[kinds[token]];
    }

    @Override
    public int start(int token) {
        return token == 0 ? 0 : ends[token - 1];
    }

    @Override
    public int end(int token) {
        return ends[token];
    }

    @Override
    public String text(int token) {
        return text.substring(start(token), end(token));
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
        change(size, kind);
        ends[size++] = end;
    }

    @SuppressWarnings("EnumOrdinal")
    void change(int token, TokenKind kind) {
        kinds[token] = (byte) kind.ordinal();
    }

    /** Notes that the next token shows this bracket to be unclosed. */
    void abandon(int bracket) {
        abandonedBrackets.put(bracket, size);
    }
}
