package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.frontend.source.TokenKind.CASCADE;
import static org.cascadelang.lang.frontend.source.TokenKind.CLOSE_BRACE;
import static org.cascadelang.lang.frontend.source.TokenKind.CLOSE_BRACKET;
import static org.cascadelang.lang.frontend.source.TokenKind.CLOSE_PAREN;
import static org.cascadelang.lang.frontend.source.TokenKind.COMMA;
import static org.cascadelang.lang.frontend.source.TokenKind.ELSE;
import static org.cascadelang.lang.frontend.source.TokenKind.IF;
import static org.cascadelang.lang.frontend.source.TokenKind.IN;
import static org.cascadelang.lang.frontend.source.TokenKind.INVALID;
import static org.cascadelang.lang.frontend.source.TokenKind.OPEN_BRACE;
import static org.cascadelang.lang.frontend.source.TokenKind.OPEN_INDEX;
import static org.cascadelang.lang.frontend.source.TokenKind.OPEN_MATRIX;
import static org.cascadelang.lang.frontend.source.TokenKind.OPEN_PAREN;
import static org.cascadelang.lang.frontend.source.TokenKind.ROW_END;
import static org.cascadelang.lang.frontend.source.TokenKind.SEMICOLON;
import static org.cascadelang.lang.frontend.source.TokenKind.TOO_DEEP;

import java.util.Optional;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.TokenKind.Group;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.jspecify.annotations.Nullable;

/** Says, in the user's terms, why the parser is stuck. */
final class SyntaxErrors extends ErrorContext {
    private final ForeignSyntaxHints habits;

    SyntaxErrors(SourceText source, TokenList tokens) {
        super(source, tokens);
        this.habits = new ForeignSyntaxHints(source, tokens);
    }

    Problem explain(SyntaxException stuck) {
        int culprit = stuck.token();
        if (isAny(culprit, INVALID)
                && "RULE_ID".equals(stuck.expected())
                && Characters.isDigit(tokens.text(culprit).charAt(0))) {
            return ProblemCode.SYNTAX.error(place(culprit), "a name begins with a letter");
        }
        if (isAny(culprit, INVALID, TOO_DEEP)) {
            return InvalidTokenErrors.explain(tokens.kind(culprit), place(culprit));
        }
        return unclosed(culprit)
                .or(() -> habits.explain(culprit, stuck.expected()))
                .orElseGet(() -> unexpected(culprit, stuck.expected()));
    }

    private Optional<Problem> unclosed(int found) {
        int bracket = tokens.unclosedAt(found);
        if (bracket < 0 || (tokens.kind(bracket) == OPEN_BRACE && !endsAfterStatement(found))) {
            return Optional.empty();
        }
        if (isReserved(found)
                && !beginsLine(found)
                && !tokens.kind(tokens.solidBefore(found)).endsOperand()) {
            return Optional.empty();
        }
        String closer = switch (tokens.kind(bracket)) {
            case OPEN_BRACE -> "}";
            case OPEN_PAREN -> ")";
            default -> "]";
        };
        return Optional.of(ProblemCode.UNCLOSED.error(
                place(bracket), "this " + quote(bracket) + " is never closed: a '" + closer + "' is missing"));
    }

    private boolean endsAfterStatement(int found) {
        int before = tokens.solidBefore(found);
        return found == tokens.size()
                && (tokens.kind(before).endsOperand() || isAny(before, OPEN_BRACE, CLOSE_BRACE, SEMICOLON, COMMA));
    }

    private Problem unexpected(int found, @Nullable String expected) {
        int before = tokens.solidBefore(found);
        boolean needsValue = before >= 0
                && ((tokens.kind(before).group() == Group.OPERATOR
                                && !tokens.kind(before).endsOperand())
                        || isAny(
                                before,
                                OPEN_PAREN,
                                OPEN_INDEX,
                                IN,
                                IF,
                                TokenKind.COST,
                                TokenKind.MEASURE,
                                TokenKind.REGULATE));
        boolean needsName = "RULE_ID".equals(expected);
        if (isReserved(found) && !beginsLine(found) && (needsValue || needsName || isAny(before, COMMA, OPEN_MATRIX))) {
            return ProblemCode.SYNTAX.error(place(found), quote(found) + " is a reserved word and cannot be a name");
        }
        if (isAny(found, CASCADE) && !needsValue && !needsName) {
            return ProblemCode.SYNTAX.error(
                    place(found), "the header 'cascade Name' stands once, at the start of the file");
        }
        String wanted = needsName
                ? "a name"
                : "RULE_STRING".equals(expected) ? "a file name in double quotes" : needsValue ? "a value" : expected;
        if (wanted == null || (isAny(found, COMMA) && isAny(before, COMMA, OPEN_MATRIX, SEMICOLON))) {
            return unwanted(found, before);
        }
        boolean elsewhere = found == tokens.size() || beginsLine(found) || isAny(found, ROW_END);
        String message =
                "expected " + wanted + " after " + quote(before) + (elsewhere ? "" : ", but found " + quote(found));
        String hint = isAny(found, ROW_END)
                ? "; in a matrix, ... continues a row on the next line"
                : needsValue ? "" : form(found);
        return ProblemCode.SYNTAX.error(place(elsewhere ? before : found), message + hint);
    }

    private Problem unwanted(int found, int before) {
        if (found == tokens.size() || (beginsLine(found) && !isComplete(found))) {
            return ProblemCode.SYNTAX.error(place(before), "this statement is not finished" + form(found));
        }
        String message = switch (tokens.kind(found)) {
            case CLOSE_BRACE, CLOSE_PAREN, CLOSE_BRACKET ->
                isComplete(found)
                        ? "this " + quote(found) + " closes nothing"
                        : "this statement is not finished" + form(found);
            case COMMA ->
                isAny(before, COMMA, OPEN_MATRIX, SEMICOLON)
                        ? "an entry is missing before this comma"
                        : "no comma belongs here";
            case ELSE -> "'else' must follow the '}' of an 'if'";
            default -> quote(found) + " cannot stand here" + (isComplete(found) ? "" : form(found));
        };
        return ProblemCode.SYNTAX.error(place(found), message);
    }
}
