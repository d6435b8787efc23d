package org.cascadelang.lang.internal.data;

import java.util.List;
import java.util.regex.Pattern;

/** What the rows that hold only numbers show about a table: the columns in use, and how numbers are written. */
final class TableLayout {
    private static final Pattern WHOLE_PART = Pattern.compile("[-+\u2212]?\\d+(\\h\\d{3})*");
    private static final Pattern FRACTION = Pattern.compile("\\d+([eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}( \\d{3}){1,9}([.,]\\d+)?");
    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d");

    private final String fileName;
    private final boolean semicolons;
    private DecimalNotation notation = DecimalNotation.POINT;
    private boolean notationProven;
    private boolean groupsThousands;
    private int firstColumn = Integer.MAX_VALUE;
    private int endColumn;
    private long rowCount;
    private long lastLoneHeading = -1;
    private boolean belowLoneHeading;
    private boolean splitDecimals = true;
    private boolean leadingZeros;
    private boolean splitThousands = true;
    private boolean zerosAfterSpace;
    private long lastHeader = -1;
    private long numberedHeader = -1;

    TableLayout(String fileName, TableRows rows) throws DataFileException {
        this.fileName = fileName;
        this.semicolons = rows.separator() == ';';
        rows.forEach(this::visit);
    }

    private void visit(long row, List<String> cells) throws DataFileException {
        if (cells.equals(TableRows.MISSING_VALUE)) {
            return;
        }
        if (rowCount == 0 && numberedHeader < 0 && TableHeading.numbersTheColumns(cells)) {
            numberedHeader = row;
            return;
        }
        if (rowCount == 0 && numberedHeader >= 0 && cells.get(0).isEmpty()) {
            // No row number follows, so that was data in a table with an empty first column.
            numberedHeader = -1;
        }
        if (!cells.stream().allMatch(cell -> cell.isEmpty() || CellPatterns.isNumber(cell))) {
            if (rowCount == 0 && cells.stream().noneMatch(CellPatterns::looksLikeData)) {
                lastHeader = row;
            }
            lastLoneHeading = cells.size() == 1 ? row : -1;
            return;
        }
        belowLoneHeading |= rowCount == 0 && lastLoneHeading == row - 1;
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()) {
                firstColumn = Math.min(firstColumn, column);
                endColumn = Math.max(endColumn, column + 1);
                noteNotation(cells.get(column));
            }
        }
        new StoredArray(fileName, "").requireRoom((double) ++rowCount, width());
        splitThousands =
                splitThousands && THOUSANDS.matcher(String.join(" ", cells)).matches();
        zerosAfterSpace |= splitThousands && cells.size() > 1 && cells.get(1).startsWith("0");
        splitDecimals = splitDecimals
                && cells.size() <= 2
                && WHOLE_PART.matcher(cells.get(0)).matches()
                && (cells.size() == 1 || FRACTION.matcher(cells.get(1)).matches());
        leadingZeros |= splitDecimals
                && cells.size() == 2
                && (LEADING_ZERO.matcher(cells.get(1)).lookingAt() || TableRows.hasGroupingSpace(cells.get(0)));
    }

    private void noteNotation(String cell) {
        boolean point = DecimalNotation.POINT.fits(cell);
        if (point != DecimalNotation.COMMA.fits(cell)) {
            DecimalNotation only = point ? DecimalNotation.POINT : DecimalNotation.COMMA;
            notation = notationProven ? notation : only;
            notationProven = true;
            groupsThousands |= !only.fitsUngrouped(cell);
        } else if (semicolons && !notationProven && cell.indexOf(',') >= 0) {
            notation = DecimalNotation.COMMA;
        }
    }

    int firstColumn() {
        return firstColumn;
    }

    /** Returns the last row above the numbers that holds nothing like a number, or -1. */
    long lastHeader() {
        return lastHeader;
    }

    /** Returns the row that numbers the columns, or -1. */
    long numberedHeader() {
        return rowCount == 0 ? -1 : numberedHeader;
    }

    int width() {
        return Math.max(0, endColumn - firstColumn);
    }

    /** Returns the notation of the first number that can be read in only one; between semicolons, 1,250 counts too. */
    DecimalNotation notation() {
        return notation;
    }

    /** Returns whether a number such as 1.234,5 shows what the mark in 1.234 means. */
    boolean groupsThousands() {
        return groupsThousands;
    }

    /** Returns whether rows such as 0,05 are one column with decimal commas: nobody writes 05 in a second column. */
    boolean isSplitAtDecimalCommas() {
        return splitDecimals && leadingZeros;
    }

    /** Returns whether rows such as 1 200 stand right below a single cell, or have a group such as 000. */
    boolean mayBeSplitAtThousands() {
        return splitThousands && width() > 1 && (belowLoneHeading || zerosAfterSpace);
    }

    /** Returns whether rows such as 2,5 stand right below a single cell, which may be their header or a title. */
    boolean mayBeSplitAtDecimalCommas() {
        return splitDecimals && width() == 2 && belowLoneHeading;
    }
}
