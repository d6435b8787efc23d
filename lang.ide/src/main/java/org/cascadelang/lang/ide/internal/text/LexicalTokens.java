package org.cascadelang.lang.ide.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Token;

/** Colours a text by its tokens alone, which is quick enough for an editor's own thread. */
public final class LexicalTokens {
    private LexicalTokens() {}

    /** Returns the keywords, comments, strings and numbers, in order. */
    public static List<Token> of(String text) {
        Tokens tokens = Syntax.tokens(text);
        List<Token> coloured = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            ElementKind kind = switch (tokens.kind(i).group()) {
                case RESERVED_WORD, STATEMENT_WORD -> ElementKind.KEYWORD;
                case COMMENT -> ElementKind.COMMENT;
                case STRING -> ElementKind.STRING;
                case NUMBER -> ElementKind.NUMBER;
                default -> null;
            };
            if (kind != null) {
                coloured.add(new Token(Spans.of(tokens, i), kind));
            }
        }
        return coloured;
    }
}
