package org.cascadelang.lang.internal.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.internal.syntax.Lexer;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.EObject;

/** Runs the steps of the formatter. */
public final class SourceLayout {
    private SourceLayout() {}

    /** Returns the text of a file without syntax errors, with only its white space changed. */
    public static String of(SyntaxTree tree) {
        SourceText source = tree.source();
        List<SpacedToken> pieces = SpacedTokens.of(source.text(), statementStarts(tree));
        Spacing.apply(pieces);
        ColumnAlignment.align(pieces);
        String text = Indentation.text(pieces, source.lineEnd());
        // White space has a meaning in this language, and the result replaces the user's file.
        if (!parsedTokens(text).equals(parsedTokens(source.text()))) {
            throw new IllegalStateException("formatting would change the meaning of " + source.name());
        }
        return text;
    }

    private static BitSet statementStarts(SyntaxTree tree) {
        BitSet starts = new BitSet();
        for (EObject element : tree.elements()) {
            if (element instanceof Container container) {
                container
                        .getStatements()
                        .forEach(statement -> starts.set(tree.place(statement).start()));
            }
        }
        return starts;
    }

    /** Returns the kinds of tokens that the parser sees. Empty lines in a matrix mean nothing. */
    private static List<TokenKind> parsedTokens(String text) {
        Tokens tokens = Lexer.tokens(text);
        List<TokenKind> kinds = new ArrayList<>();
        TokenKind previous = TokenKind.SPACE;
        for (int token = tokens.visibleFrom(0); token < tokens.size(); token = tokens.visibleFrom(token + 1)) {
            TokenKind kind = tokens.kind(token);
            if (kind != TokenKind.ROW_END || previous != kind) {
                kinds.add(kind);
            }
            previous = kind;
        }
        return kinds;
    }
}
