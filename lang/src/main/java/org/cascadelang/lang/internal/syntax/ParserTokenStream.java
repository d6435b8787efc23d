package org.cascadelang.lang.internal.syntax;

import java.util.function.ToIntFunction;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.Token;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.parser.antlr.internal.InternalCascadeParser;

/** The parser's view of the tokens. Unlike ANTLR's own stream, it keeps no object for each. */
final class ParserTokenStream extends CommonTokenStream {
    private static final ToIntFunction<TokenKind> TYPES = TokenKind.typesIn(InternalCascadeParser.tokenNames);

    private final TokenList all;
    private int current;
    private int currentType;
    private int furthest;
    private int consumed = -1;

    ParserTokenStream(TokenList all) {
        this.all = all;
        seek(0);
    }

    /** Returns the token that was consumed last. */
    int consumed() {
        return consumed;
    }

    /** Returns the furthest token that the parser has looked at, which is the one that left it without a choice. */
    int furthestSeen() {
        return furthest;
    }

    private int ahead(int k) {
        int token = current;
        for (int i = 1; i < k && token < all.size(); i++) {
            token = all.visibleFrom(token + 1);
        }
        furthest = Math.max(furthest, token);
        return token;
    }

    @Override
    public int LA(int k) {
        return k == 1 ? currentType : typeOf(ahead(k));
    }

    @Override
    public Token LT(int k) {
        int index = ahead(k);
        Token token = new CommonToken(typeOf(index));
        token.setTokenIndex(index);
        return token;
    }

    @Override
    public void consume() {
        if (current < all.size()) {
            consumed = current;
            moveTo(current + 1);
        }
    }

    @Override
    public int index() {
        return current;
    }

    @Override
    public void seek(int token) {
        moveTo(token);
        furthest = current;
    }

    /** The type is kept, since the parser asks for it once at each level of precedence. */
    private void moveTo(int token) {
        current = all.visibleFrom(token);
        currentType = typeOf(current);
        furthest = Math.max(furthest, current);
    }

    private int typeOf(int token) {
        return token < all.size() ? TYPES.applyAsInt(all.kind(token)) : Token.EOF;
    }
}
