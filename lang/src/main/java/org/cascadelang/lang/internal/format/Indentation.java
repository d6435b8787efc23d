package org.cascadelang.lang.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cascadelang.lang.frontend.source.TokenKind;

/** Sets the pieces into indented lines, and lines up the comments at their ends. */
final class Indentation {
    private static final int INDENT = 4;
    /** A longer line does not push the comments of its neighbours to the right. */
    private static final int WIDEST_ALIGNED = 72;

    /** Where the lines inside a bracket start, and where a line that closes it does. */
    private record Margins(int inner, int closing) {}

    private static final class Line {
        final StringBuilder code = new StringBuilder();
        String comment = "";

        /** A block comment may hold line ends, so only what follows the last one counts. */
        int width() {
            return code.codePointCount(code.lastIndexOf("\n") + 1, code.length());
        }

        boolean alignsComment() {
            return !comment.isEmpty() && width() <= WIDEST_ALIGNED;
        }
    }

    private final List<SpacedToken> pieces;
    private final List<Line> lines = new ArrayList<>();
    private final Deque<Margins> margins = new ArrayDeque<>(List.of(new Margins(0, 0)));
    private Line line = new Line();
    private int indentation;

    private Indentation(List<SpacedToken> pieces) {
        this.pieces = pieces;
    }

    static String text(List<SpacedToken> pieces, String lineEnd) {
        Indentation page = new Indentation(pieces);
        for (int i = 0; i < pieces.size(); i++) {
            page.add(i);
        }
        return page.join(lineEnd);
    }

    private void add(int i) {
        SpacedToken piece = pieces.get(i);
        if (i == 0 || piece.lineEnds > 0) {
            if (piece.lineEnds > 1) {
                lines.add(new Line());
            }
            indentation = indentationOf(i);
            line = new Line();
            lines.add(line);
            line.code.append(" ".repeat(indentation));
        } else if (piece.kind == TokenKind.LINE_COMMENT) {
            line.comment = piece.text;
            return;
        }
        line.code.append(" ".repeat(piece.spaces)).append(piece.text);
        if (piece.opens()) {
            margins.push(marginsOf(i));
        } else if (piece.closes()) {
            margins.pop();
        }
    }

    private int indentationOf(int i) {
        SpacedToken piece = pieces.get(i);
        if (piece.closes()) {
            return margins.getFirst().closing;
        }
        return margins.getFirst().inner + (piece.isIn(TokenKind.OPEN_BRACE) && continuesStatement(i) ? INDENT : 0);
    }

    /** A comment is indented like the code after it. */
    private boolean continuesStatement(int i) {
        int next = i;
        while (next < pieces.size() && pieces.get(next).isComment()) {
            next++;
        }
        return next < pieces.size()
                && !pieces.get(next).beginsStatement
                && switch (pieces.get(next).kind) {
                    case CASCADE, ELSE, OPEN_BRACE, CLOSE_BRACE, SEMICOLON -> false;
                    default -> true;
                };
    }

    private Margins marginsOf(int open) {
        SpacedToken piece = pieces.get(open);
        if (piece.kind == TokenKind.OPEN_BRACE || !piece.isMultilineBracket()) {
            return new Margins(margins.getFirst().inner + INDENT, margins.getFirst().inner);
        }
        SpacedToken first = pieces.get(open + 1);
        boolean hangs = first.lineEnds > 0 || first.endsLine();
        return hangs ? new Margins(indentation + INDENT, indentation) : new Margins(line.width(), line.width() - 1);
    }

    private String join(String lineEnd) {
        StringBuilder text = new StringBuilder();
        int commentColumn = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line each = lines.get(i);
            if (i == 0 || each.code.isEmpty()) {
                commentColumn = commentColumnOfParagraph(i);
            }
            text.append(each.code);
            if (!each.comment.isEmpty()) {
                text.append(" ".repeat(Math.max(0, commentColumn - each.width()) + 2))
                        .append(each.comment);
            }
            text.append(lineEnd);
        }
        return text.toString();
    }

    private int commentColumnOfParagraph(int start) {
        int column = 0;
        for (int i = start;
                i < lines.size() && (i == start || !lines.get(i).code.isEmpty());
                i++) {
            column =
                    Math.max(column, lines.get(i).alignsComment() ? lines.get(i).width() : 0);
        }
        return column;
    }
}
