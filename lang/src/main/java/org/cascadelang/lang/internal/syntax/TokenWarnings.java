package org.cascadelang.lang.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Warns of text that has a clear meaning, but likely not the intended one. */
final class TokenWarnings {
    private static final int MOST = 20;
    private static final int LONGEST_COLUMN = 1000;
    private static final Pattern PAIR = Pattern.compile("(\\d+),(\\d*[1-9])");
    private static final Pattern COLUMN_OF_PAIRS =
            Pattern.compile("\\[\\s*([-+\\u2212]?" + PAIR + "(?!\\d)[;\\s]*){2,}]");
    private static final Pattern GROUP_OF_THOUSANDS = Pattern.compile("0\\d\\d(\\.\\d*)?");
    private static final Pattern PERCENT_SIGN = Pattern.compile("%\\h*([;,*\\])}#%].*|//.*|\\h[\\d.]+%.*)?");

    private final SourceText source;
    private final Tokens tokens;
    private final List<Problem> warnings = new ArrayList<>();
    private @Nullable Set<String> names;

    private TokenWarnings(SourceText source, Tokens tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    static List<Problem> in(SourceText source, Tokens tokens) {
        return new TokenWarnings(source, tokens).find();
    }

    private List<Problem> find() {
        boolean warnedOfComma = false;
        for (int token = 1; token < tokens.size() && warnings.size() < MOST; token++) {
            switch (tokens.kind(token)) {
                case LINE_COMMENT -> checkComment(token);
                case COMMA -> warnedOfComma = warnedOfComma || checkComma(token);
                case NUMBER_GRID -> checkColumn(token);
                case GAP -> warnedOfComma = warnedOfComma || checkThousands(token);
                case ASSIGN -> warnedOfComma = false;
                default -> {}
            }
        }
        return warnings;
    }

    /** Finds [0,5 1,5] and M(0,5, 1,5), which hold four numbers, and [1,05], which holds two. */
    private boolean checkComma(int comma) {
        if (!is(comma - 1, TokenKind.NUMBER) || !is(comma + 1, TokenKind.NUMBER)) {
            return false;
        }
        String whole = tokens.text(comma - 1);
        String fraction = tokens.text(comma + 1);
        int before = comma >= 2 && tokens.kind(comma - 2).isSign() ? comma - 3 : comma - 2;
        boolean spaced = is(before, TokenKind.GAP)
                || is(comma + 2, TokenKind.GAP)
                || (is(before, TokenKind.SPACE) && isSpacedComma(before - 1))
                || isSpacedComma(comma + 2);
        boolean leadingZero = fraction.charAt(0) == '0' && Characters.isDigit(Characters.at(fraction, 1));
        if (!(spaced || leadingZero) || whole.contains(".") || fraction.contains(".")) {
            return false;
        }
        warnOfComma(tokens.start(comma - 1), whole, fraction);
        return true;
    }

    /** Finds [1,5; 2,25], but not [1,2; 3,4] or [1,0; 0,1], which are how people write small matrices. */
    private void checkColumn(int grid) {
        if (tokens.end(grid) - tokens.start(grid) > LONGEST_COLUMN
                || !beginsWithPair(grid)
                || !COLUMN_OF_PAIRS.matcher(tokens.text(grid)).matches()) {
            return;
        }
        List<MatchResult> pairs = PAIR.matcher(tokens.text(grid)).results().toList();
        if (pairs.stream().anyMatch(pair -> pair.group(2).length() > 1)
                || pairs.stream().allMatch(pair -> pair.group(2).equals("5"))) {
            MatchResult first = pairs.get(0);
            warnOfComma(tokens.start(grid) + first.start(), first.group(1), first.group(2));
        }
    }

    /** Spares nearly every grid the pattern. */
    private boolean beginsWithPair(int grid) {
        String text = source.text();
        int mark = tokens.start(grid) + 1;
        while (mark < tokens.end(grid) && text.charAt(mark) != ',' && text.charAt(mark) != '.') {
            mark++;
        }
        return Characters.at(text, mark) == ',' && Characters.isDigit(Characters.at(text, mark + 1));
    }

    private void warnOfComma(int start, String whole, String fraction) {
        warnings.add(ProblemCode.DECIMAL_COMMA.warning(
                source.at(start, start + whole.length() + 1 + fraction.length()),
                whole + "," + fraction + " is read as two numbers; if that is a decimal comma, write " + whole + "."
                        + fraction));
    }

    private boolean isSpacedComma(int token) {
        int next = token + 2 < tokens.size() && tokens.kind(token + 2).isSign() ? token + 3 : token + 2;
        return is(token, TokenKind.COMMA) && is(token + 1, TokenKind.SPACE) && is(next, TokenKind.NUMBER);
    }

    /** Finds [1 000], which is two entries. */
    private boolean checkThousands(int gap) {
        if (!is(gap - 1, TokenKind.NUMBER)
                || !is(gap + 1, TokenKind.NUMBER)
                || !GROUP_OF_THOUSANDS.matcher(tokens.text(gap + 1)).matches()) {
            return false;
        }
        Location place = source.at(tokens.start(gap - 1), tokens.end(gap + 1));
        warnings.add(ProblemCode.SPLIT_NUMBER.warning(
                place,
                Spelling.excerpt(place.text())
                        + " is read as two numbers; write one without spaces between thousands"));
        return true;
    }

    private void checkComment(int comment) {
        int before = is(comment - 1, TokenKind.SPACE) ? comment - 2 : comment - 1;
        String text = tokens.text(comment);
        boolean afterNumber = is(before, TokenKind.NUMBER);
        if (is(comment - 1, TokenKind.NUMBER) && PERCENT_SIGN.matcher(text).matches()) {
            Location place = source.at(tokens.start(before), tokens.start(comment) + 1);
            warnings.add(ProblemCode.COMMENT_LIKE_OPERATOR.warning(
                    place,
                    "% begins a comment, so this is " + tokens.text(before) + "; for a percentage, divide by 100"));
            return;
        }
        if (text.startsWith("#")
                || !(afterNumber
                        || is(before, TokenKind.NAME)
                        || is(before, TokenKind.CLOSE_PAREN)
                        || endsIndex(before))) {
            return;
        }
        // After a number, a comment is mostly a unit or the number of a row.
        String mark = text.startsWith("%") ? "%" : "//";
        if ((afterNumber && is(comment + 1, TokenKind.ROW_END))
                || !isOperand(Lexer.tokens(text.substring(mark.length())), afterNumber)) {
            return;
        }
        Location place = source.at(tokens.start(comment), tokens.end(comment));
        String instead =
                mark.equals("%") ? "for a remainder, write mod(a, b)" : "to divide and round down, write floor(a / b)";
        warnings.add(ProblemCode.COMMENT_LIKE_OPERATOR.warning(
                place, mark + " begins a comment, so the rest of this line is ignored; " + instead));
    }

    private boolean endsIndex(int close) {
        int open = close - 1;
        while (is(close, TokenKind.CLOSE_BRACKET)
                && open > Math.max(0, close - 12)
                && !is(open, TokenKind.OPEN_INDEX)
                && !is(open, TokenKind.OPEN_MATRIX)) {
            open--;
        }
        return is(close, TokenKind.CLOSE_BRACKET) && is(open, TokenKind.OPEN_INDEX);
    }

    /** Returns whether a comment reads as the rest of an expression, made of numbers and of names from this file. */
    private boolean isOperand(Tokens comment, boolean afterNumber) {
        int first = comment.visibleFrom(0);
        if (first == comment.size()
                || !(comment.kind(first) == TokenKind.NUMBER
                        || (!afterNumber && comment.kind(first).beginsOperand()))) {
            return false;
        }
        boolean afterOperand = false;
        for (int token = first; token < comment.size(); token = comment.visibleFrom(token + 1)) {
            TokenKind kind = comment.kind(token);
            if (afterOperand
                    && (kind == TokenKind.OPEN_BRACE || kind == TokenKind.CLOSE_BRACE || kind == TokenKind.SEMICOLON)) {
                return true;
            }
            boolean word = kind == TokenKind.NAME || kind == TokenKind.NUMBER;
            if (afterOperand && kind == TokenKind.NAME) {
                int next = comment.visibleFrom(token + 1);
                return next < comment.size() && comment.kind(next) == TokenKind.ASSIGN;
            }
            if ((word && afterOperand)
                    || kind == TokenKind.INVALID
                    || kind == TokenKind.ASSIGN
                    || kind == TokenKind.OPEN_MATRIX
                    || (kind == TokenKind.NAME && !names().contains(comment.text(token)))) {
                return false;
            }
            afterOperand = kind.endsOperand();
        }
        return afterOperand;
    }

    /** Returns the names that a param, argument or loop of this file may have declared. */
    private Set<String> names() {
        if (names == null) {
            names = new HashSet<>();
            boolean inModelHead = false;
            for (int token = 0; token < tokens.size(); token++) {
                inModelHead = is(token, TokenKind.MODEL) || (inModelHead && !is(token, TokenKind.OPEN_BRACE));
                if (is(token, TokenKind.NAME)
                        && (inModelHead
                                || is(tokens.solidBefore(token), TokenKind.PARAM)
                                || is(tokens.solidBefore(token), TokenKind.FOR))) {
                    names.add(tokens.text(token));
                }
            }
        }
        return names;
    }

    private boolean is(int token, TokenKind kind) {
        return token >= 0 && token < tokens.size() && tokens.kind(token) == kind;
    }
}
