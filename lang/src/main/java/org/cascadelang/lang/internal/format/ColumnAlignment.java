package org.cascadelang.lang.internal.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.internal.format.SpacedToken.Bracket;

/** Adds the spaces that line up the columns of a matrix, and the equals signs after A and Bv. */
final class ColumnAlignment {
    /** The pieces of one entry, both ends included. */
    private record Entry(int first, int last) {}

    private final List<SpacedToken> pieces;

    private ColumnAlignment(List<SpacedToken> pieces) {
        this.pieces = pieces;
    }

    static void align(List<SpacedToken> pieces) {
        ColumnAlignment columns = new ColumnAlignment(pieces);
        for (SpacedToken piece : pieces) {
            if (piece.kind == TokenKind.OPEN_MATRIX && piece.own != null && piece.own.multiline) {
                columns.alignMatrix(piece.own);
            }
        }
        columns.alignSlots();
    }

    private void alignMatrix(Bracket matrix) {
        List<List<Entry>> lines = lines(matrix);
        if (lines.stream().allMatch(line -> line.size() == 1 && isLiteral(line.get(0)))) {
            lines = lines.stream().map(line -> innerLine(line.get(0))).toList();
        }
        int count = lines.isEmpty() ? 0 : lines.get(0).size();
        if (!lines.stream()
                .allMatch(line -> line.size() == count && line.stream().allMatch(this::isOnOneLine))) {
            return;
        }
        for (int column = 0; column < count; column++) {
            int widest = 0;
            for (List<Entry> line : lines) {
                widest = Math.max(widest, width(line.get(column)));
            }
            for (List<Entry> line : lines) {
                pieces.get(line.get(column).first).spaces += widest - width(line.get(column));
            }
        }
    }

    /** Returns the entries of a matrix, line by line. */
    private List<List<Entry>> lines(Bracket matrix) {
        List<List<Entry>> lines = new ArrayList<>();
        List<Entry> line = new ArrayList<>();
        boolean inEntry = false;
        for (int i = matrix.open + 1; i < matrix.close; i++) {
            SpacedToken piece = pieces.get(i);
            if (piece.lineEnds > 0 && !line.isEmpty()) {
                lines.add(line);
                line = new ArrayList<>();
            }
            if (piece.kind == TokenKind.COMMA || piece.kind == TokenKind.SEMICOLON) {
                inEntry = pieces.get(i + 1).kind == TokenKind.NUMBER
                        && !pieces.get(i + 1).isSpaced();
            } else if (!piece.isComment()) {
                boolean continues = inEntry && !piece.afterGap && !line.isEmpty();
                int first = continues ? line.remove(line.size() - 1).first : i;
                i = piece.own == null ? i : piece.own.close;
                line.add(new Entry(first, i));
                inEntry = true;
            }
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    /** Returns whether an entry is a bracket on one line, as NumPy writes each row. */
    private boolean isLiteral(Entry entry) {
        Bracket own = pieces.get(entry.first).own;
        return own != null && own.kind == TokenKind.OPEN_MATRIX && own.close == entry.last && !own.multiline;
    }

    private List<Entry> innerLine(Entry literal) {
        Bracket own = pieces.get(literal.first).own;
        return own == null ? List.of() : lines(own).stream().findFirst().orElse(List.of());
    }

    private boolean isOnOneLine(Entry entry) {
        SpacedToken before = pieces.get(entry.first - 1);
        return (before.kind != TokenKind.BLOCK_COMMENT || pieces.get(entry.first).lineEnds > 0)
                && pieces.subList(entry.first + 1, entry.last + 1).stream().allMatch(piece -> piece.lineEnds == 0);
    }

    private int width(Entry entry) {
        int width = pieces.get(entry.first).width();
        for (SpacedToken piece : pieces.subList(entry.first + 1, entry.last + 1)) {
            width += piece.spaces + piece.width();
        }
        return width;
    }

    private void alignSlots() {
        Set<Bracket> withLongSlot = new HashSet<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (isSlotAtLineStart(i, 2)) {
                withLongSlot.add(pieces.get(i).around);
            }
        }
        for (int i = 0; i < pieces.size(); i++) {
            if (isSlotAtLineStart(i, 1) && withLongSlot.contains(pieces.get(i).around)) {
                pieces.get(i + 1).spaces++;
            }
        }
    }

    private boolean isSlotAtLineStart(int i, int letters) {
        SpacedToken piece = pieces.get(i);
        return piece.beginsStatement
                && piece.kind == TokenKind.NAME
                && piece.lineEnds > 0
                && piece.width() == letters
                && pieces.get(i + 1).kind == TokenKind.ASSIGN
                && pieces.get(i + 1).lineEnds == 0;
    }
}
