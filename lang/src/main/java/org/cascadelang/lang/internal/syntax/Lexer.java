package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.internal.syntax.Characters.at;

import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.TokenKind.Group;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.internal.source.InputLimits;

/** Gives tokens their meaning in context: MATLAB's spacing rules, indices, arrows and the unreserved keywords. */
public final class Lexer {
    private final String text;
    private final boolean grids;
    private final Scanner scanner;
    private final TokenList tokens;
    // One more than the limit, for the braces of the subsystem around an expression.
    private final int[] openBrackets = new int[InputLimits.NESTING + 1];
    private int depth;
    private int end;
    private TokenKind previous = TokenKind.SEMICOLON;
    private int spaceSincePrevious = -1;
    private boolean awaitsArrow;

    private Lexer(String text, boolean grids) {
        this.text = text;
        this.grids = grids;
        this.scanner = new Scanner(text);
        this.tokens = new TokenList(text);
    }

    /** Returns the tokens for highlighting and layout, with one for each number. */
    public static Tokens tokens(String text) {
        return new Lexer(text, false).run(Long.MAX_VALUE);
    }

    /** Returns the tokens for a parser, in which a bracket of plain numbers is one. */
    public static Tokens forParser(String text) {
        return parserTokens(text, Long.MAX_VALUE);
    }

    /** Stops as soon as there are more tokens than {@code most}. */
    static TokenList parserTokens(String text, long most) {
        return new Lexer(text, true).run(most);
    }

    /** Returns whether a text can be declared as a name. */
    public static boolean isName(String text) {
        Tokens tokens = tokens("param " + text);
        return tokens.size() == 3
                && tokens.kind(2) == TokenKind.NAME
                && tokens.text(2).equals(text);
    }

    private TokenList run(long most) {
        while (end < text.length() && tokens.size() <= most) {
            int start = end;
            TokenKind scanned = scanner.scan(start);
            end = scanner.end();
            if (scanned.isHidden()) {
                addHidden(scanned);
            } else {
                addVisible(inContext(scanned, start));
            }
        }
        abandonDownTo(0);
        return tokens;
    }

    private void addHidden(TokenKind scanned) {
        boolean continued = scanned == TokenKind.LINE_END && last() == TokenKind.CONTINUATION;
        TokenKind kind = continued ? TokenKind.SPACE : scanned;
        if (kind == TokenKind.LINE_END && innermost() == TokenKind.OPEN_MATRIX) {
            addVisible(TokenKind.ROW_END);
            return;
        }
        if (kind == TokenKind.SPACE) {
            spaceSincePrevious = tokens.size();
        }
        tokens.add(kind, end);
    }

    private TokenKind inContext(TokenKind scanned, int start) {
        if (scanned.group() == Group.STATEMENT_WORD) {
            return beginsStatement() ? scanned : TokenKind.NAME;
        }
        if (scanned == TokenKind.ARROW && !(awaitsArrow && innermost() == TokenKind.OPEN_BRACE)) {
            end = start + 1;
            return TokenKind.LESS;
        }
        if (scanned == TokenKind.OPEN_MATRIX) {
            return last() == TokenKind.NAME ? TokenKind.OPEN_INDEX : gridOrMatrix(start);
        }
        int rowEnd = grids && (scanned == TokenKind.NUMBER || scanned.isSign()) && beginsOutermostRow()
                ? scanner.endOfRow(start)
                : -1;
        if (rowEnd >= 0) {
            end = rowEnd;
            return TokenKind.NUMBER_GRID;
        }
        return scanned;
    }

    private boolean beginsOutermostRow() {
        return (previous == TokenKind.OPEN_MATRIX || previous == TokenKind.ROW_END || previous == TokenKind.SEMICOLON)
                && innermost() == TokenKind.OPEN_MATRIX
                && (depth == 1 || tokens.kind(openBrackets[depth - 2]) == TokenKind.OPEN_BRACE);
    }

    private boolean beginsStatement() {
        boolean afterStatement = previous.endsOperand()
                || previous == TokenKind.SEMICOLON
                || previous == TokenKind.OPEN_BRACE
                || previous == TokenKind.CLOSE_BRACE;
        return afterStatement
                && innermost() == TokenKind.OPEN_BRACE
                && at(text, Characters.skipSpaces(text, end)) != '=';
    }

    private TokenKind gridOrMatrix(int start) {
        // Within other brackets a line end may be NumPy's wrapping of a row, which the evaluator must see.
        boolean outermost = innermost() == TokenKind.OPEN_BRACE;
        NumberGridToken grid = grids && depth < openBrackets.length ? scanner.grid(start, outermost) : null;
        if (grid == null) {
            return TokenKind.OPEN_MATRIX;
        }
        end = grid.end();
        return TokenKind.NUMBER_GRID;
    }

    private void addVisible(TokenKind kind) {
        if (spaceSincePrevious >= 0
                && previous.endsOperand()
                && innermost() == TokenKind.OPEN_MATRIX
                && beginsEntry(kind)) {
            tokens.change(spaceSincePrevious, TokenKind.GAP);
        }
        if (!trackBrackets(kind)) {
            end = text.length();
            tokens.add(TokenKind.TOO_DEEP, end);
            return;
        }
        awaitsArrow = switch (kind) {
            case COUPLING, GAIN -> true;
            case ARROW, ASSIGN, ADD_ASSIGN -> false;
            default -> awaitsArrow;
        };
        tokens.add(kind, end);
        previous = kind;
        spaceSincePrevious = -1;
    }

    /** After a space, a sign that touches what follows begins an entry: [1 -1] has two, and [1 - 1] has one. */
    private boolean beginsEntry(TokenKind kind) {
        if (!kind.isSign()) {
            return kind.beginsOperand();
        }
        char next = at(text, end);
        return !Characters.isSpace(next) && !Characters.isLineEnd(next) && !text.startsWith("...", end);
    }

    /** Returns false past the nesting limit. What cannot stand in a bracket ends it, so a missing one spoils little. */
    private boolean trackBrackets(TokenKind kind) {
        if (kind.group() == Group.RESERVED_WORD
                || kind == TokenKind.OPEN_BRACE
                || kind == TokenKind.CLOSE_BRACE
                || (kind == TokenKind.ASSIGN && innermost() == TokenKind.OPEN_MATRIX)) {
            abandonDownTo(depthOf(TokenKind.OPEN_BRACE, TokenKind.OPEN_BRACE));
        }
        switch (kind) {
            case OPEN_BRACE, OPEN_PAREN, OPEN_MATRIX, OPEN_INDEX -> {
                if (depth == openBrackets.length) {
                    return false;
                }
                openBrackets[depth++] = tokens.size();
            }
            case CLOSE_BRACE -> close(depthOf(TokenKind.OPEN_BRACE, TokenKind.OPEN_BRACE));
            case CLOSE_PAREN -> close(depthOf(TokenKind.OPEN_PAREN, TokenKind.OPEN_PAREN));
            case CLOSE_BRACKET -> close(depthOf(TokenKind.OPEN_MATRIX, TokenKind.OPEN_INDEX));
            default -> {}
        }
        return true;
    }

    /** Returns the depth just inside the innermost open bracket of either kind, or 0. */
    private int depthOf(TokenKind one, TokenKind other) {
        int found = depth;
        while (found > 0
                && tokens.kind(openBrackets[found - 1]) != one
                && tokens.kind(openBrackets[found - 1]) != other) {
            found--;
        }
        return found;
    }

    private void close(int inside) {
        if (inside > 0) {
            abandonDownTo(inside);
            depth--;
        }
    }

    private void abandonDownTo(int remaining) {
        while (depth > remaining) {
            tokens.abandon(openBrackets[--depth]);
        }
    }

    /** Returns the innermost open bracket; the file itself counts as a block. */
    private TokenKind innermost() {
        return depth == 0 ? TokenKind.OPEN_BRACE : tokens.kind(openBrackets[depth - 1]);
    }

    private TokenKind last() {
        return tokens.size() == 0 ? TokenKind.SPACE : tokens.kind(tokens.size() - 1);
    }
}
