package org.cascadelang.lang.frontend;

import java.nio.file.Path;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.internal.syntax.Characters;
import org.cascadelang.lang.internal.syntax.Lexer;
import org.cascadelang.lang.internal.syntax.SyntaxTree;

/** What an editor asks about plain text. */
public final class Syntax {
    private Syntax() {}

    /** Returns the tokens for highlighting and layout, with one for each number. */
    public static Tokens tokens(String text) {
        return Lexer.tokens(text);
    }

    /** Returns the tokens that the parser reads, in which a bracket of plain numbers is one. */
    public static Tokens parserTokens(String text) {
        return Lexer.forParser(text);
    }

    /** Returns whether a text is free of syntax errors. */
    public static boolean parses(String text) {
        return !SyntaxTree.parse(new SourceText(Path.of(""), text), Monitor.NONE)
                .hasErrors();
    }

    /** Returns whether a text can be declared as a name. */
    public static boolean isName(String text) {
        return Lexer.isName(text);
    }

    /** Returns a name with its accents composed, as the model holds it. */
    public static String normalName(String name) {
        return SyntaxTree.normalName(name);
    }

    /** Returns whether it is white space within a line. */
    public static boolean isSpace(char c) {
        return Characters.isSpace(c);
    }

    public static boolean isLineEnd(char c) {
        return Characters.isLineEnd(c);
    }
}
