package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.frontend.source.TokenKind.ADD_ASSIGN;
import static org.cascadelang.lang.frontend.source.TokenKind.ASSIGN;
import static org.cascadelang.lang.frontend.source.TokenKind.CASCADE;
import static org.cascadelang.lang.frontend.source.TokenKind.CLOSE_BRACE;
import static org.cascadelang.lang.frontend.source.TokenKind.COMMA;
import static org.cascadelang.lang.frontend.source.TokenKind.COUPLING;
import static org.cascadelang.lang.frontend.source.TokenKind.DER;
import static org.cascadelang.lang.frontend.source.TokenKind.DESIGN;
import static org.cascadelang.lang.frontend.source.TokenKind.DOWNSTREAM;
import static org.cascadelang.lang.frontend.source.TokenKind.ELSE;
import static org.cascadelang.lang.frontend.source.TokenKind.EQUAL;
import static org.cascadelang.lang.frontend.source.TokenKind.FOR;
import static org.cascadelang.lang.frontend.source.TokenKind.GAIN;
import static org.cascadelang.lang.frontend.source.TokenKind.GREATER;
import static org.cascadelang.lang.frontend.source.TokenKind.GREATER_EQUAL;
import static org.cascadelang.lang.frontend.source.TokenKind.IF;
import static org.cascadelang.lang.frontend.source.TokenKind.IMPORT;
import static org.cascadelang.lang.frontend.source.TokenKind.IN;
import static org.cascadelang.lang.frontend.source.TokenKind.LESS;
import static org.cascadelang.lang.frontend.source.TokenKind.LESS_EQUAL;
import static org.cascadelang.lang.frontend.source.TokenKind.MODEL;
import static org.cascadelang.lang.frontend.source.TokenKind.NAME;
import static org.cascadelang.lang.frontend.source.TokenKind.OPEN_BRACE;
import static org.cascadelang.lang.frontend.source.TokenKind.PARAM;
import static org.cascadelang.lang.frontend.source.TokenKind.SEMICOLON;
import static org.cascadelang.lang.frontend.source.TokenKind.SUBSYSTEM;
import static org.cascadelang.lang.frontend.source.TokenKind.UPSTREAM;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.TokenKind.Group;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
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
    final TokenList tokens;

    ErrorContext(SourceText source, TokenList tokens) {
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
