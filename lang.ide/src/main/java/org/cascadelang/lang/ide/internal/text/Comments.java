package org.cascadelang.lang.ide.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;

/** Reads the line comments with which people describe their declarations. */
public final class Comments {
    private static final Pattern SIGNS = Pattern.compile("^[/%#]+");

    private Comments() {}

    /** Returns the comment at the end of a declaration's first line, or else those directly above it. */
    public static String describing(Location name) {
        SourceText source = name.file();
        Tokens tokens = Syntax.tokens(source.text());
        int beside = lastOn(source, tokens, name.line());
        if (tokens.kind(beside) == TokenKind.LINE_COMMENT) {
            return words(tokens, beside);
        }
        Deque<String> above = new ArrayDeque<>();
        for (int line = name.line() - 1;
                line >= 1 && standsAlone(source, tokens, lastOn(source, tokens, line));
                line--) {
            above.addFirst(words(tokens, lastOn(source, tokens, line)));
        }
        return String.join(" ", above);
    }

    /** Returns whether a token is a line comment with nothing before it on its line. */
    static boolean standsAlone(SourceText source, Tokens tokens, int token) {
        int start = tokens.start(token);
        return tokens.kind(token) == TokenKind.LINE_COMMENT
                && source.at(source.lineStart(source.line(start)), start).text().isBlank();
    }

    private static int lastOn(SourceText source, Tokens tokens, int line) {
        return Spans.tokenAt(
                tokens,
                source.lineStart(line) + Math.max(0, source.lineText(line).length() - 1));
    }

    private static String words(Tokens tokens, int comment) {
        return SIGNS.matcher(tokens.text(comment)).replaceFirst("").strip();
    }
}
