package org.cascadelang.lang.ide.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.lang.ide.internal.api.Kind;
import org.cascadelang.lang.ide.internal.api.Token;
import org.cascadelang.lang.internal.syntax.Lexer;
import org.cascadelang.lang.internal.syntax.Tokens;

/** Colours a text by its tokens alone, which is quick enough for an editor's own thread. */
public final class LexicalTokens {
    private LexicalTokens() {}

    /** Returns the keywords, comments, strings and numbers, in order. */
    public static List<Token> of(String text) {
        Tokens tokens = Lexer.tokens(text);
        List<Token> coloured = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Kind kind = switch (tokens.kind(i).group()) {
                case RESERVED_WORD, STATEMENT_WORD -> Kind.KEYWORD;
                case COMMENT -> Kind.COMMENT;
                case STRING -> Kind.STRING;
                case NUMBER -> Kind.NUMBER;
                default -> null;
            };
            if (kind != null) {
                coloured.add(new Token(Spans.of(tokens, i), kind));
            }
        }
        return coloured;
    }
}
