package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.internal.syntax.TokenKind.*;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.lang.internal.source.Code;
import org.cascadelang.lang.internal.source.Fix;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.source.Problem;
import org.cascadelang.lang.internal.source.SourceText;
import org.cascadelang.lang.internal.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Says, in the user's terms, why the parser is stuck. */
final class SyntaxErrors {
    private static final List<String> KEYWORDS = List.of(
            "cascade",
            "design",
            "subsystem",
            "coupling",
            "param",
            "model",
            "import",
            "gain",
            "upstream",
            "downstream",
            "state",
            "input",
            "disturbance",
            "control",
            "output",
            "der",
            "for",
            "else");
    private static final Map<String, String> HABITS = Map.of(
            "end", "a block stands in braces, as in for i in 1..n { ... }, and needs no 'end'",
            "elseif", "write 'else if' as two words",
            "elif", "write 'else if'",
            "while", "there is no 'while'; repeat with for i in 1..n { ... }",
            "function", "there are no functions of your own; use a 'param' for a value or a 'model' for a subsystem",
            "and", "join conditions with &&",
            "or", "join conditions with ||");
    private static final Map<TokenKind, String> FORMS = Map.ofEntries(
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

    private final SourceText source;
    private final Tokens tokens;

    SyntaxErrors(SourceText source, Tokens tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    Problem explain(Stuck stuck) {
        int culprit = stuck.token();
        if (isAny(culprit, INVALID, TOO_DEEP)) {
            return InvalidText.explain(tokens.kind(culprit), place(culprit));
        }
        return unclosed(culprit)
                .or(() -> habit(culprit))
                .or(() -> strayWord(culprit, stuck.expected()))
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
        return Optional.of(Code.UNCLOSED.error(
                place(bracket), "this " + quote(bracket) + " is never closed: a '" + closer + "' is missing"));
    }

    private boolean endsAfterStatement(int found) {
        int before = tokens.solidBefore(found);
        return found == tokens.size()
                && (tokens.kind(before).endsOperand() || isAny(before, OPEN_BRACE, CLOSE_BRACE, SEMICOLON, COMMA));
    }

    /** Recognises what is right in MATLAB or Python. */
    private Optional<Problem> habit(int found) {
        int before = tokens.solidBefore(found);
        if (isAny(found, TRANSPOSE) && !(before >= 0 && tokens.kind(before).endsOperand())) {
            return error(
                    found, "a string takes double quotes, as in \"plant.mat\"; the ' transposes what stands before it");
        }
        if (isAny(found, TIMES) && isAny(found - 1, TIMES)) {
            Location both = place(found - 1).through(place(found));
            return Optional.of(
                    Code.SYNTAX.error(both, "write a power with ^, not **").withFix(Fix.changeTo(both, "^")));
        }
        if (isAny(found, ASSIGN) && isAny(found - 1, MINUS)) {
            return error(found - 1, "there is no -=; write += and a minus sign");
        }
        if (isAny(found, GREATER) && isAny(found - 1, MINUS) || (isAny(found, MINUS) && isAny(found + 1, GREATER))) {
            return error(found, "the arrow points left, at the subsystem that is driven: coupling to <- from");
        }
        if (isAny(found, ASSIGN) && isAny(statementOf(found), IF)) {
            return error(found, "compare with ==, not =")
                    .map(problem -> problem.withFix(Fix.changeTo(place(found), "==")));
        }
        if (isComparison(found) && before >= 0 && tokens.kind(before).endsOperand() && isAny(statementOf(found), IF)) {
            return error(found, "comparisons cannot be chained; write a < b && b < c");
        }
        if (isAny(found, OPEN_BRACE) && isAny(before, ASSIGN)) {
            return error(
                    found,
                    isAny(statementOf(found), SUBSYSTEM)
                                    && isAny(tokens.solidBefore(tokens.solidBefore(before)), SUBSYSTEM)
                            ? "no '=' stands between a subsystem's name and its '{'"
                            : "a matrix stands in square brackets, as in [1 2; 3 4]");
        }
        if (isAny(found, COMMA) && isAny(found - 1, NUMBER) && isAny(found + 1, NUMBER)
                || (isAny(found, NUMBER) && isAny(found - 1, COMMA) && isAny(found - 2, NUMBER))) {
            int comma = isAny(found, COMMA) ? found : found - 1;
            return Optional.of(Code.DECIMAL_COMMA
                    .error(
                            place(comma - 1).through(place(comma + 1)),
                            "this looks like a decimal comma; write a point, or put a row of numbers in [ ]")
                    .withFix(new Fix("Use a decimal point", place(comma), ".")));
        }
        return adjacency(found, before);
    }

    private Optional<Problem> adjacency(int found, int before) {
        if (found == tokens.size() || before < 0 || !tokens.kind(before).endsOperand()) {
            return Optional.empty();
        }
        if (isAny(found, NUMBER_GRID, OPEN_MATRIX)) {
            if (isAny(before, NAME) && !beginsLine(found) && !beginsStatement(before)) {
                return error(
                        found,
                        "an index must touch its name, as in p[i]; otherwise an operator is missing before this '['");
            }
            if (isAny(found - 1, CLOSE_BRACKET, CLOSE_PAREN)) {
                return error(found, "only a name takes an index, and one bracket holds both: m[i, j]");
            }
        }
        if (isAny(found, OPEN_PAREN, NUMBER, NUMBER_GRID, OPEN_MATRIX)
                && !beginsStatement(before)
                && !isAny(statementOf(found), CASCADE, IMPORT)
                && hasValueBefore(found)) {
            return error(
                    found,
                    "an operator such as * is missing before " + quote(found)
                            + (isAny(found, NUMBER) ? "; the entries of a matrix stand in [ ]" : ""));
        }
        return Optional.empty();
    }

    /** Explains a word that the parser took for the start of {@code word = value}. */
    private Optional<Problem> strayWord(int found, @Nullable String expected) {
        int word = tokens.solidBefore(found);
        if (isAny(found, NAME)
                && HABITS.containsKey(tokens.text(found))
                && !(isAny(word, NAME) && HABITS.containsKey(tokens.text(word)))) {
            return error(found, HABITS.get(tokens.text(found)));
        }
        if (!"'='".equals(expected) || !isAny(word, NAME) || !beginsStatement(word)) {
            return Optional.empty();
        }
        String text = tokens.text(word);
        String habit = HABITS.get(text);
        if (habit != null) {
            return error(word, habit);
        }
        if (isAny(found, ADD_ASSIGN)) {
            return error(found, "only a coupling takes +=; write " + text + " = ...");
        }
        if (isAny(found, TRANSPOSE)) {
            return error(word, "write a derivative as der(" + text + ") = ...");
        }
        if (isAny(found, ARROW, LESS, DOT)) {
            return error(word, "a coupling begins with its keyword: " + FORMS.get(COUPLING));
        }
        if (isAny(found, OPEN_INDEX)
                || (isAny(found, OPEN_PAREN) && Spelling.nearest(text, KEYWORDS).isEmpty())) {
            return error(word, "a matrix is given as a whole, as in " + text + " = [1 2; 3 4], and not entry by entry");
        }
        Problem unknown = Code.SYNTAX.error(place(word), "no statement begins with " + quote(word));
        Optional<Problem> misspelt = isAny(found, NAME, OPEN_BRACE, STRING, OPEN_PAREN)
                ? Spelling.suggest(unknown, text, KEYWORDS)
                : Optional.empty();
        int before = tokens.solidBefore(word);
        boolean trailing =
                before >= 0 && !beginsLine(word) && tokens.kind(before).endsOperand();
        return misspelt.or(() -> error(
                word,
                !trailing
                        ? "expected '=' and a value after " + quote(word)
                        : isAny(statementOf(word), STATE, INPUT, DISTURBANCE, CONTROL) && !hasValueBefore(word)
                                ? "a comma is missing before " + quote(word)
                                : "an operator such as * is missing before " + quote(word)
                                        + ", or '=' and a value after it"));
    }

    private Problem unexpected(int found, @Nullable String expected) {
        int before = tokens.solidBefore(found);
        boolean needsValue = before >= 0
                && (tokens.kind(before).group() == Group.OPERATOR
                                && !tokens.kind(before).endsOperand()
                        || isAny(before, OPEN_PAREN, OPEN_INDEX, IN, IF));
        boolean needsName = "RULE_ID".equals(expected);
        if (isReserved(found) && !beginsLine(found) && (needsValue || needsName || isAny(before, COMMA, OPEN_MATRIX))) {
            return Code.SYNTAX.error(place(found), quote(found) + " is a reserved word and cannot be a name");
        }
        if (isAny(found, CASCADE) && !needsValue && !needsName) {
            return Code.SYNTAX.error(place(found), "the header 'cascade Name' stands once, at the start of the file");
        }
        String wanted = needsName
                ? "a name"
                : "RULE_STRING".equals(expected) ? "a file name in double quotes" : needsValue ? "a value" : expected;
        if (wanted == null || isAny(found, COMMA) && isAny(before, COMMA, OPEN_MATRIX, SEMICOLON)) {
            return unwanted(found, before);
        }
        boolean elsewhere = found == tokens.size() || beginsLine(found) || isAny(found, ROW_END);
        String message =
                "expected " + wanted + " after " + quote(before) + (elsewhere ? "" : ", but found " + quote(found));
        String hint = isAny(found, ROW_END)
                ? "; in a matrix, ... continues a row on the next line"
                : needsValue ? "" : form(found);
        return Code.SYNTAX.error(place(elsewhere ? before : found), message + hint);
    }

    private Problem unwanted(int found, int before) {
        if (found == tokens.size() || (beginsLine(found) && !isComplete(found))) {
            return Code.SYNTAX.error(place(before), "this statement is not finished" + form(found));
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
        return Code.SYNTAX.error(place(found), message);
    }

    /** Returns whether the statement before this token has all its parts. */
    private boolean isComplete(int found) {
        int keyword = statementOf(found);
        return keyword < 0
                || isAny(keyword, CASCADE, IMPORT)
                || (hasValueBefore(found) && !isAny(keyword, FOR, IF))
                || !FORMS.containsKey(tokens.kind(keyword));
    }

    private String form(int found) {
        int keyword = statementOf(found);
        String form = keyword < 0 ? null : FORMS.get(tokens.kind(keyword));
        return form == null ? "" : "; the form is: " + form;
    }

    /** Returns the keyword of the statement that this token continues, or -1. */
    private int statementOf(int found) {
        for (int token = found - 1; token >= 0 && !isAny(token, OPEN_BRACE, CLOSE_BRACE); token--) {
            if ((isReserved(token) && !isAny(token, IN)) || tokens.kind(token).group() == Group.STATEMENT_WORD) {
                return token;
            }
        }
        return -1;
    }

    private boolean hasValueBefore(int found) {
        for (int token = found - 1, first = statementOf(found);
                token > first && !isAny(token, OPEN_BRACE, CLOSE_BRACE);
                token--) {
            if (isAny(token, ASSIGN, ADD_ASSIGN)) {
                return true;
            }
        }
        return false;
    }

    private boolean beginsStatement(int word) {
        int before = tokens.solidBefore(word);
        return isAny(word, NAME)
                && (before < 0
                        || tokens.kind(before).endsOperand()
                        || isAny(before, OPEN_BRACE, CLOSE_BRACE, SEMICOLON, COMMA));
    }

    private boolean isComparison(int token) {
        return isAny(token, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL);
    }

    private boolean isReserved(int token) {
        return token < tokens.size() && tokens.kind(token).group() == Group.RESERVED_WORD;
    }

    private boolean isAny(int token, TokenKind... kinds) {
        return token >= 0 && token < tokens.size() && List.of(kinds).contains(tokens.kind(token));
    }

    private boolean beginsLine(int token) {
        return Characters.beginsLine(source.text(), tokens.start(token));
    }

    private Optional<Problem> error(int token, @Nullable String message) {
        return Optional.ofNullable(message).map(text -> Code.SYNTAX.error(place(token), text));
    }

    private Location place(int token) {
        return source.at(tokens.start(token), tokens.end(token));
    }

    private String quote(int token) {
        return "'" + Spelling.excerpt(tokens.text(token)) + "'";
    }
}
