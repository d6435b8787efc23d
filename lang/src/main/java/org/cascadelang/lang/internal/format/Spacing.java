package org.cascadelang.lang.internal.format;

import java.util.List;
import org.cascadelang.lang.frontend.source.TokenKind;

/** Decides the spaces and line ends between neighbouring pieces. Where a line ends is mostly the author's choice. */
final class Spacing {
    private final List<SpacedToken> pieces;
    private final boolean[] spacedOperator;
    private final boolean[] sign;

    private Spacing(List<SpacedToken> pieces) {
        this.pieces = pieces;
        this.spacedOperator = new boolean[pieces.size()];
        this.sign = new boolean[pieces.size()];
    }

    static void apply(List<SpacedToken> pieces) {
        Spacing spacing = new Spacing(pieces);
        spacing.classifyOperators();
        for (int i = 0; i < pieces.size(); i++) {
            SpacedToken piece = pieces.get(i);
            piece.lineEnds = i == 0 ? 0 : lineEnds(pieces.get(i - 1), piece);
            piece.spaces = i == 0 || piece.lineEnds > 0 ? 0 : spacing.spacesBefore(i);
        }
    }

    /** Arithmetic may be tight or spaced, as in (a - b*c) / d, but is the same on both sides. */
    private void classifyOperators() {
        boolean afterOperand = false;
        for (int i = 0; i < pieces.size(); i++) {
            SpacedToken piece = pieces.get(i);
            afterOperand &= !piece.afterGap && !beginsRow(i);
            sign[i] = piece.kind.isSign() && !afterOperand;
            if (piece.kind.group() == TokenKind.Group.OPERATOR && !sign[i] && !piece.kind.endsOperand()) {
                spacedOperator[i] = !isArithmetic(piece.kind)
                        || piece.isSpaced()
                        || pieces.get(i + 1).isSpaced()
                        || pieces.get(i + 1).endsLine();
            }
            afterOperand = piece.isComment() ? afterOperand : piece.kind.endsOperand();
        }
    }

    private boolean beginsRow(int i) {
        SpacedToken piece = pieces.get(i);
        return piece.lineEnds > 0
                && piece.isIn(TokenKind.OPEN_MATRIX)
                && pieces.get(i - 1).kind != TokenKind.CONTINUATION;
    }

    private static boolean isArithmetic(TokenKind kind) {
        return switch (kind) {
            case PLUS, MINUS, TIMES, DIVIDE, POWER, DOT_TIMES, DOT_DIVIDE, DOT_POWER, RANGE -> true;
            default -> false;
        };
    }

    private static int lineEnds(SpacedToken before, SpacedToken piece) {
        if (piece.kind == TokenKind.OPEN_BRACE && !before.isComment()) {
            return 0;
        }
        if (before.kind == TokenKind.OPEN_BRACE && before.isMultilineBracket()) {
            return piece.isComment() ? Math.min(piece.lineEnds, 1) : 1;
        }
        if (piece.kind == TokenKind.CLOSE_BRACE && piece.isMultilineBracket()) {
            return 1;
        }
        if (before.kind == TokenKind.CLOSE_BRACE && before.isMultilineBracket()) {
            if (piece.kind == TokenKind.ELSE) {
                return 0;
            }
            if (piece.beginsStatement && piece.lineEnds == 0) {
                return 1;
            }
        }
        return Math.min(piece.lineEnds, 2);
    }

    private int spacesBefore(int i) {
        SpacedToken before = pieces.get(i - 1);
        SpacedToken piece = pieces.get(i);
        if (piece.endsLine()) {
            return 1;
        }
        if (before.isComment() || piece.isComment()) {
            // In a matrix, a space on either side of a comment may decide what a sign means.
            return piece.spaces;
        }
        if (piece.beginsStatement) {
            return before.kind.endsOperand() || before.kind == TokenKind.CLOSE_BRACE ? 2 : 1;
        }
        if (piece.afterGap) {
            return 1;
        }
        if (before.kind == TokenKind.COMMA && !piece.closes() && piece.kind != TokenKind.SEMICOLON) {
            return mayBeDecimalComma(i - 1) ? 0 : 1;
        }
        if (spacedOperator[i - 1] || spacedOperator[i]) {
            return 1;
        }
        return sign[i - 1] || isArithmetic(before.kind) || touch(before, piece) ? 0 : 1;
    }

    /** A space after the comma in [0,5 1,5] or [1,05] would silence the warning about it. */
    private boolean mayBeDecimalComma(int comma) {
        SpacedToken after = pieces.get(comma + 1);
        return pieces.get(comma - 1).kind == TokenKind.NUMBER
                && after.kind == TokenKind.NUMBER
                && !after.isSpaced()
                && ((after.around != null && after.around.holdsGap) || after.text.matches("0\\d.*"));
    }

    private static boolean touch(SpacedToken before, SpacedToken piece) {
        if (before.kind == TokenKind.OPEN_BRACE || piece.kind == TokenKind.CLOSE_BRACE) {
            return before.kind == TokenKind.OPEN_BRACE && piece.kind == TokenKind.CLOSE_BRACE;
        }
        if (before.opens() || before.kind == TokenKind.DOT) {
            return true;
        }
        return switch (piece.kind) {
            case OPEN_INDEX, CLOSE_PAREN, CLOSE_BRACKET, COMMA, SEMICOLON, DOT, TRANSPOSE, DOT_TRANSPOSE -> true;
            case OPEN_PAREN -> before.kind == TokenKind.NAME || before.kind == TokenKind.DER;
            default -> isArithmetic(piece.kind) && before.kind.endsOperand();
        };
    }
}
