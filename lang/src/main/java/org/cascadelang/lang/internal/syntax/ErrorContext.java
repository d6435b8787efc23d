package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.internal.syntax.TokenKind.ADD_ASSIGN;
import static org.cascadelang.lang.internal.syntax.TokenKind.ASSIGN;
import static org.cascadelang.lang.internal.syntax.TokenKind.CASCADE;
import static org.cascadelang.lang.internal.syntax.TokenKind.CLOSE_BRACE;
import static org.cascadelang.lang.internal.syntax.TokenKind.COMMA;
import static org.cascadelang.lang.internal.syntax.TokenKind.COUPLING;
import static org.cascadelang.lang.internal.syntax.TokenKind.DER;
import static org.cascadelang.lang.internal.syntax.TokenKind.DESIGN;
import static org.cascadelang.lang.internal.syntax.TokenKind.DOWNSTREAM;
import static org.cascadelang.lang.internal.syntax.TokenKind.ELSE;
import static org.cascadelang.lang.internal.syntax.TokenKind.EQUAL;
import static org.cascadelang.lang.internal.syntax.TokenKind.FOR;
import static org.cascadelang.lang.internal.syntax.TokenKind.GAIN;
import static org.cascadelang.lang.internal.syntax.TokenKind.GREATER;
import static org.cascadelang.lang.internal.syntax.TokenKind.GREATER_EQUAL;
import static org.cascadelang.lang.internal.syntax.TokenKind.IF;
import static org.cascadelang.lang.internal.syntax.TokenKind.IMPORT;
import static org.cascadelang.lang.internal.syntax.TokenKind.IN;
import static org.cascadelang.lang.internal.syntax.TokenKind.LESS;
import static org.cascadelang.lang.internal.syntax.TokenKind.LESS_EQUAL;
import static org.cascadelang.lang.internal.syntax.TokenKind.MODEL;
import static org.cascadelang.lang.internal.syntax.TokenKind.NAME;
import static org.cascadelang.lang.internal.syntax.TokenKind.OPEN_BRACE;
import static org.cascadelang.lang.internal.syntax.TokenKind.PARAM;
import static org.cascadelang.lang.internal.syntax.TokenKind.SEMICOLON;
import static org.cascadelang.lang.internal.syntax.TokenKind.SUBSYSTEM;
import static org.cascadelang.lang.internal.syntax.TokenKind.UPSTREAM;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.source.Problem;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.SourceText;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.syntax.TokenKind.Group;
import org.jspecify.annotations.Nullable;

/** The questions that an explanation asks about the tokens around an error. */
abstract class ErrorContext {
    static final Map<TokenKind, String> FORMS = Map.ofEntries(
            Map.entry(CASCADE, "cascade Name"),
            Map.entry(IMPORT, "import \"parts.cascade\""),
            Map.entry(DESIGN, "design { goal = stable }"),
            Map.entry(PARAM, "param name = value"),
            Map.entry(MODEL, "model Name(a, b = 1) { ... }"),
            Map.entry(SUBSYSTEM, "subsystem name { ... } or subsystem name = Model(...)"),
            Map.entry(COUPLING, "coupling to <- from = H or coupling to.input += terms"),
            Map.entry(GAIN, "gain to <- from = K"),
            Map.entry(UPSTREAM, "upstream name = load(\"file\")"),
            Map.entry(DOWNSTREAM, "downstream name = load(\"file\")"),
            Map.entry(FOR, "for i in 1..n { ... }"),
            Map.entry(IF, "if condition { ... }"),
            Map.entry(ELSE, "if condition { ... } else { ... }"),
            Map.entry(DER, "der(state) = terms"));

    final SourceText source;
    final Tokens tokens;

    ErrorContext(SourceText source, Tokens tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    /** Returns whether the statement before this token has all its parts. */
    boolean isComplete(int found) {
        int keyword = statementOf(found);
        return keyword < 0
                || isAny(keyword, CASCADE, IMPORT)
                || (hasValueBefore(found) && !isAny(keyword, FOR, IF))
                || !FORMS.containsKey(tokens.kind(keyword));
    }

    String form(int found) {
        int keyword = statementOf(found);
        String form = keyword < 0 ? null : FORMS.get(tokens.kind(keyword));
        return form == null ? "" : "; the form is: " + form;
    }

    /** Returns the keyword of the statement that this token continues, or -1. */
    int statementOf(int found) {
        for (int token = found - 1; token >= 0 && !isAny(token, OPEN_BRACE, CLOSE_BRACE); token--) {
            if ((isReserved(token) && !isAny(token, IN)) || tokens.kind(token).group() == Group.STATEMENT_WORD) {
                return token;
            }
        }
        return -1;
    }

    boolean hasValueBefore(int found) {
        for (int token = found - 1, first = statementOf(found);
                token > first && !isAny(token, OPEN_BRACE, CLOSE_BRACE);
                token--) {
            if (isAny(token, ASSIGN, ADD_ASSIGN)) {
                return true;
            }
        }
        return false;
    }

    boolean beginsStatement(int word) {
        int before = tokens.solidBefore(word);
        return isAny(word, NAME)
                && (before < 0
                        || tokens.kind(before).endsOperand()
                        || isAny(before, OPEN_BRACE, CLOSE_BRACE, SEMICOLON, COMMA));
    }

    boolean isComparison(int token) {
        return isAny(token, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL);
    }

    boolean isReserved(int token) {
        return token < tokens.size() && tokens.kind(token).group() == Group.RESERVED_WORD;
    }

    boolean isAny(int token, TokenKind... kinds) {
        return token >= 0 && token < tokens.size() && List.of(kinds).contains(tokens.kind(token));
    }

    boolean beginsLine(int token) {
        return Characters.beginsLine(source.text(), tokens.start(token));
    }

    Optional<Problem> error(int token, @Nullable String message) {
        return Optional.ofNullable(message).map(text -> ProblemCode.SYNTAX.error(place(token), text));
    }

    Location place(int token) {
        return source.at(tokens.start(token), tokens.end(token));
    }

    String quote(int token) {
        return "'" + Spelling.excerpt(tokens.text(token)) + "'";
    }

    /** Returns the text of a token's line. */
    String lineOf(int token) {
        return source.lineText(source.line(tokens.start(token)));
    }
}
