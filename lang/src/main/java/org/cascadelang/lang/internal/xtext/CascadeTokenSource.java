package org.cascadelang.lang.internal.xtext;

import java.util.function.ToIntFunction;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.internal.syntax.Lexer;

/** Feeds the {@link Lexer}'s tokens to a generated parser. */
public final class CascadeTokenSource implements TokenSource {
    private final CharStream input;
    private final Tokens tokens;
    private final ToIntFunction<TokenKind> types;
    private int next;

    /** Takes the {@code tokenNames} of the parser that is to be fed. */
    public CascadeTokenSource(CharStream input, String[] tokenNames) {
        this.input = input;
        this.tokens = Lexer.forParser(input.size() == 0 ? "" : input.substring(0, input.size() - 1));
        this.types = TokenKind.typesIn(tokenNames);
    }

    @Override
    public Token nextToken() {
        if (next == tokens.size()) {
            return Token.EOF_TOKEN;
        }
        int token = next++;
        int type = types.applyAsInt(tokens.kind(token));
        Token made = new CommonToken(input, type, Token.DEFAULT_CHANNEL, tokens.start(token), tokens.end(token) - 1);
        if (tokens.kind(token) == TokenKind.MINUS) {
            // The model holds the same operator for the Unicode minus sign.
            made.setText(TokenKind.MINUS.spelling());
        }
        return made;
    }

    @Override
    public String getSourceName() {
        return "cascade";
    }
}
