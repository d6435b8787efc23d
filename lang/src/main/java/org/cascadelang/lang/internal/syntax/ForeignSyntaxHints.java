package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.frontend.source.TokenKind.ADD_ASSIGN;
import static org.cascadelang.lang.frontend.source.TokenKind.ARROW;
import static org.cascadelang.lang.frontend.source.TokenKind.ASSIGN;
import static org.cascadelang.lang.frontend.source.TokenKind.CASCADE;
import static org.cascadelang.lang.frontend.source.TokenKind.CLOSE_BRACKET;
import static org.cascadelang.lang.frontend.source.TokenKind.CLOSE_PAREN;
import static org.cascadelang.lang.frontend.source.TokenKind.COMMA;
import static org.cascadelang.lang.frontend.source.TokenKind.CONTROL;
import static org.cascadelang.lang.frontend.source.TokenKind.COUPLING;
import static org.cascadelang.lang.frontend.source.TokenKind.DISTURBANCE;
import static org.cascadelang.lang.frontend.source.TokenKind.DOT;
import static org.cascadelang.lang.frontend.source.TokenKind.GREATER;
import static org.cascadelang.lang.frontend.source.TokenKind.IF;
import static org.cascadelang.lang.frontend.source.TokenKind.IMPORT;
import static org.cascadelang.lang.frontend.source.TokenKind.INPUT;
import static org.cascadelang.lang.frontend.source.TokenKind.LESS;
import static org.cascadelang.lang.frontend.source.TokenKind.MINUS;
import static org.cascadelang.lang.frontend.source.TokenKind.MODEL;
import static org.cascadelang.lang.frontend.source.TokenKind.NAME;
import static org.cascadelang.lang.frontend.source.TokenKind.NUMBER;
import static org.cascadelang.lang.frontend.source.TokenKind.NUMBER_GRID;
import static org.cascadelang.lang.frontend.source.TokenKind.OPEN_BRACE;
import static org.cascadelang.lang.frontend.source.TokenKind.OPEN_INDEX;
import static org.cascadelang.lang.frontend.source.TokenKind.OPEN_MATRIX;
import static org.cascadelang.lang.frontend.source.TokenKind.OPEN_PAREN;
import static org.cascadelang.lang.frontend.source.TokenKind.PARAM;
import static org.cascadelang.lang.frontend.source.TokenKind.ROW_END;
import static org.cascadelang.lang.frontend.source.TokenKind.STATE;
import static org.cascadelang.lang.frontend.source.TokenKind.STRING;
import static org.cascadelang.lang.frontend.source.TokenKind.SUBSYSTEM;
import static org.cascadelang.lang.frontend.source.TokenKind.TIMES;
import static org.cascadelang.lang.frontend.source.TokenKind.TRANSPOSE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Recognises mistakes that people often make, most of which are right in MATLAB, Python or a textbook. */
final class ForeignSyntaxHints extends ErrorContext {
    private static final int LONGEST_LINE = 400;
    private static final Pattern TEXTBOOK_DERIVATIVE =
            Pattern.compile("\\bd\\w* ?/ ?dt\\b[^=]*=|\\* *der\\(\\w+\\) *=[^=]|\\bder\\(\\w+\\) *[*/+-][^=]*=");
    private static final Pattern SCALE_FACTOR = Pattern.compile("\\b1\\.0e[+-]\\d+ \\* *$");
    private static final List<String> KEYWORDS = Stream.of(TokenKind.values())
            .filter(kind ->
                    kind.group() == TokenKind.Group.RESERVED_WORD || kind.group() == TokenKind.Group.STATEMENT_WORD)
            .filter(kind -> kind != IF && kind != TokenKind.IN)
            .map(TokenKind::spelling)
            .toList();
    private static final Map<String, String> HABITS = Map.of(
            "end", "a block stands in braces, as in for i in 1..n { ... }, and needs no 'end'",
            "elseif", "write 'else if' as two words",
            "elif", "write 'else if'",
            "while", "there is no 'while'; repeat with for i in 1..n { ... }",
            "function", "there are no functions of your own; use a 'param' for a value or a 'model' for a subsystem",
            "and", "join conditions with &&",
            "or", "join conditions with ||");

    ForeignSyntaxHints(SourceText source, TokenList tokens) {
        super(source, tokens);
    }

    /** Takes the token at which the parser is stuck, and its name for the one token that could have come. */
    Optional<Problem> explain(int found, @Nullable String expected) {
        return wholeLine(found)
                .or(() -> splitName(found))
                .or(() -> habit(found))
                .or(() -> strayWord(found, expected));
    }

    private Optional<Problem> habit(int found) {
        int before = tokens.solidBefore(found);
        if (isAny(found, TRANSPOSE) && !(before >= 0 && tokens.kind(before).endsOperand())) {
            return error(
                    found, "a string takes double quotes, as in \"plant.mat\"; the ' transposes what stands before it");
        }
        if (isAny(found, TIMES) && isAny(found - 1, TIMES)) {
            Location both = place(found - 1).through(place(found));
            return Optional.of(ProblemCode.SYNTAX
                    .error(both, "write a power with ^, not **")
                    .withFix(Fix.changeTo(both, "^")));
        }
        if (isAny(found, MINUS) && isAny(found + 1, ASSIGN)) {
            return error(found, "there is no -=; write += -(...)");
        }
        if (isAny(found, DOT)
                && isAny(found + 1, NAME)
                && tokens.text(found + 1).equals("T")) {
            Location both = place(found).through(place(found + 1));
            return Optional.of(
                    ProblemCode.SYNTAX.error(both, "a transpose is written '").withFix(Fix.changeTo(both, "'")));
        }
        if (isAny(found, COMMA) && isInTuple(found)) {
            return error(
                    found,
                    "round brackets hold one value; a matrix stands in [ ], and sizes are given as in zeros(2, 3)");
        }
        if ((isAny(found, GREATER) && isAny(found - 1, MINUS)) || (isAny(found, MINUS) && isAny(found + 1, GREATER))) {
            return error(found, "the arrow points left, at the subsystem that is driven: coupling to <- from");
        }
        if (isAny(found, ASSIGN) && isAny(statementOf(found), IF)) {
            return error(found, "compare with ==, not =")
                    .map(problem -> problem.withFix(Fix.changeTo(place(found), "==")));
        }
        if (isComparison(found)
                && before >= 0
                && tokens.kind(before).endsOperand()
                && (isAny(statementOf(found), IF) || hasValueBefore(found))) {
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
        if ((isAny(found, COMMA) && isAny(found - 1, NUMBER) && isAny(found + 1, NUMBER))
                || (isAny(found, NUMBER) && isAny(found - 1, COMMA) && isAny(found - 2, NUMBER))) {
            int comma = isAny(found, COMMA) ? found : found - 1;
            return Optional.of(ProblemCode.DECIMAL_COMMA
                    .error(
                            place(comma - 1).through(place(comma + 1)),
                            "this looks like a decimal comma; write a point, or put a row of numbers in [ ]")
                    .withFix(new Fix("Use a decimal point", place(comma), ".")));
        }
        if (isAny(found, COMMA) && isAny(statementOf(found), PARAM) && isAny(tokens.visibleFrom(found + 1), NAME)) {
            return error(found, "each param has its own keyword, as in: param a = 1; param b = 2");
        }
        return adjacency(found, before);
    }

    /** Returns whether a comma stands in the inner of two opening parentheses, as in Python's ((1, 2), (3, 4)). */
    private boolean isInTuple(int comma) {
        int open = tokens.solidBefore(tokens.solidBefore(comma));
        return isAny(open, OPEN_PAREN)
                && isAny(open - 1, OPEN_PAREN)
                && !tokens.text(comma - 1).equals("0");
    }

    /** Recognises what is better told from the whole line than from one token. */
    private Optional<Problem> wholeLine(int found) {
        int before = tokens.solidBefore(found);
        if (before < 0) {
            return Optional.empty();
        }
        int blamed = found == tokens.size() || isAny(found, ROW_END) ? before : found;
        String line = lineOf(blamed);
        if (line.length() > LONGEST_LINE) {
            return Optional.empty();
        }
        if (TEXTBOOK_DERIVATIVE.matcher(line).find()) {
            return error(blamed, "an equation has only der(state) on its left, as in der(v) = force / mass");
        }
        int scale = isAny(before, TIMES) ? before : tokens.solidBefore(before);
        if (isAny(scale, TIMES) && SCALE_FACTOR.matcher(lineOf(scale)).find()) {
            return error(scale, "MATLAB's common factor stands before the brackets, as in 1.0e+03 * [1 2; 3 4]");
        }
        return Optional.empty();
    }

    /** Recognises a name or choice that a space or hyphen has split. */
    private Optional<Problem> splitName(int found) {
        int word = tokens.solidBefore(found);
        int second = isAny(found, NAME, MINUS, DOT) && isDeclared(word)
                ? found
                : isDeclared(tokens.solidBefore(word)) ? word : -1;
        if (isAny(second, NAME) && isAny(second + 1, OPEN_PAREN) && isAny(statementOf(second), SUBSYSTEM)) {
            Location place = place(second);
            return Optional.of(ProblemCode.SYNTAX
                    .error(place, "an '=' is missing between the subsystem's name and its model")
                    .withFix(Fix.changeTo(place, "= " + place.text())));
        }
        if (isAny(second, NAME, MINUS, DOT) && !beginsLine(second)) {
            return error(second, "a name is one word of letters, digits and _");
        }
        int first = tokens.solidBefore(word);
        if (isAny(word, NAME) && isAny(first, NAME) && !beginsLine(word)) {
            Location both = place(first).through(place(word));
            for (Setting.Choice goal : Setting.GOAL.choices()) {
                if (goal.word().equalsIgnoreCase(tokens.text(first) + tokens.text(word))) {
                    return Optional.of(ProblemCode.SYNTAX
                            .error(both, "the goal is one word: " + goal.word())
                            .withFix(Fix.changeTo(both, goal.word())));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isDeclared(int word) {
        return isAny(word, NAME) && isAny(tokens.solidBefore(word), CASCADE, SUBSYSTEM, MODEL, PARAM);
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
        int open = tokens.solidBefore(before);
        if (isAny(found, NUMBER, NAME, STRING) && isAny(open, OPEN_PAREN) && isAny(open - 1, NAME)) {
            return error(found, "a comma or an operator is missing before " + quote(found));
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
        Problem unknown = ProblemCode.SYNTAX.error(place(word), "no statement begins with " + quote(word));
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
                        : isAny(
                                                statementOf(word),
                                                STATE,
                                                INPUT,
                                                DISTURBANCE,
                                                CONTROL,
                                                TokenKind.COST,
                                                TokenKind.MEASURE,
                                                TokenKind.REGULATE)
                                        && !hasValueBefore(word)
                                ? "a comma is missing before " + quote(word)
                                : "an operator such as * is missing before " + quote(word)
                                        + ", or '=' and a value after it"));
    }
}
