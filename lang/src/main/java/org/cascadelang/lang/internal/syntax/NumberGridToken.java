package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.internal.syntax.Characters.at;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A bracket of plain numbers in rows of equal length, which is most of a large file and is read as one token.
 * Whatever could need a message or a rule of its own is no grid, and takes the parser's ordinary way. Its long rows of plain numbers are
 * then still one token each, without brackets.
 *
 * @param end the offset after the closing bracket
 */
public record NumberGridToken(int rows, int columns, int end) {
    /** Shorter rows cost little, and keep the messages that point at single entries. */
    private static final int LEAST_IN_ROW = 16;

    private enum Separator {
        SPACE,
        COMMA,
        TIGHT_COMMA
    }

    /** Hears of each entry, with its sign. The value is NaN if it is out of range. */
    @FunctionalInterface
    public interface Entries {
        void accept(int index, double value, int start, int end);
    }

    /** Goes through the entries of the grid that is this whole text, row by row, and returns its shape. */
    public static NumberGridToken read(String text, Entries entries) {
        NumberGridToken grid = text.startsWith("[")
                ? scan(text.toCharArray(), 0, true, entries)
                : scan((text + "]").toCharArray(), -1, false, entries);
        if (grid == null) {
            throw new IllegalArgumentException("not a grid: " + text);
        }
        return grid;
    }

    /** Returns the grid that opens at this offset, if there is one. */
    static @Nullable NumberGridToken scan(char[] text, int open, boolean multiline, @Nullable Entries entries) {
        int rows = 0;
        int columns = 0;
        int count = 0;
        int offset = open;
        do {
            offset = skipSpaces(text, offset + 1);
            int rowStart = count;
            Separator usual = Separator.SPACE;
            while (!endsRow(at(text, offset), multiline)) {
                int end = endOfEntry(text, offset);
                if (end < 0) {
                    return null;
                }
                if (entries != null) {
                    entries.accept(count, Numerals.value(text, offset, end), offset, end);
                }
                offset = skipSpaces(text, end);
                boolean comma = at(text, offset) == ',';
                Separator separator = !comma
                        ? Separator.SPACE
                        : Characters.isSpace(at(text, offset + 1)) ? Separator.COMMA : Separator.TIGHT_COMMA;
                // Tight commas beside other separators may be decimal commas.
                boolean mixed = count > rowStart && separator != usual;
                if (!endsRow(at(text, offset), multiline) && (mixed || (!comma && offset == end))) {
                    return null;
                }
                usual = separator;
                offset = comma ? skipSpaces(text, offset + 1) : offset;
                count++;
            }
            if (count > rowStart) {
                columns = rows++ == 0 ? count : columns;
                if (count - rowStart != columns) {
                    return null;
                }
            }
        } while (at(text, offset) != ']');
        return count == 0 ? null : new NumberGridToken(rows, columns, offset + 1);
    }

    /** Returns the end of the long row of plain numbers that begins at this offset, or -1. */
    static int endOfRow(char[] text, int start) {
        int stop = start;
        while (stop < text.length && !endsRow(text[stop], true) && !beginsComment(text, stop)) {
            stop++;
        }
        int end = stop;
        while (Characters.isSpace(text[end - 1])) {
            end--;
        }
        if (end - start < LEAST_IN_ROW || text[end - 1] == ',') {
            return -1;
        }
        char[] row = Arrays.copyOfRange(text, start, end + 1);
        row[end - start] = ']';
        NumberGridToken grid = scan(row, -1, false, null);
        return grid != null && grid.columns() >= LEAST_IN_ROW ? end : -1;
    }

    /** One that touches a number may be meant as arithmetic, and needs its warning. */
    private static boolean beginsComment(char[] text, int offset) {
        char c = text[offset];
        return (c == '%' || c == '#' || (c == '/' && at(text, offset + 1) == '/'))
                && Characters.isSpace(text[offset - 1]);
    }

    private static int skipSpaces(char[] text, int from) {
        int end = from;
        while (Characters.isSpace(at(text, end))) {
            end++;
        }
        return end;
    }

    private static boolean endsRow(char c, boolean multiline) {
        return c == ']' || c == ';' || (multiline && Characters.isLineEnd(c));
    }

    private static int endOfEntry(char[] text, int start) {
        int digits = Characters.isSign(at(text, start)) ? start + 1 : start;
        int end = Numerals.end(text, digits);
        boolean leadingZero = at(text, digits) == '0' && Characters.isDigit(at(text, digits + 1));
        return end == digits || leadingZero ? -1 : end;
    }
}
