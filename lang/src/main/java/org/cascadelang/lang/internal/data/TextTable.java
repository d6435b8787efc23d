package org.cascadelang.lang.internal.data;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.internal.source.Spelling;

/** Reads the numbers of a text table, below any title and header. What has two readings is refused. */
final class TextTable {
    private static final String EMPTY = "the cell is empty; write 0 if that is meant";

    private final String fileName;
    private final TableLayout layout;
    private final DoubleStream.Builder entries = DoubleStream.builder();
    private List<String> heading = List.of();
    private int rowCount;
    private long lastRow;
    private long spacing;

    private TextTable(String fileName, TableLayout layout) {
        this.fileName = fileName;
        this.layout = layout;
    }

    static Matrix read(String fileName, String text) throws DataFileException {
        TableRows rows = TableRows.of(fileName, text);
        TableLayout layout = new TableLayout(fileName, rows);
        if (rows.separator() == ',' && !rows.isSeparatorStated()) {
            if (layout.isSplitAtDecimalCommas()) {
                rows = rows.partedBy(';');
                layout = new TableLayout(fileName, rows);
            } else if (layout.mayBeSplitAtDecimalCommas()) {
                throw new DataFileException(
                        fileName + " may hold one column with decimal commas, or two of whole numbers;"
                                + " begin it with the line sep=; for one column, or sep=, for two");
            }
        }
        TextTable table = new TextTable(fileName, layout);
        rows.forEach(table::add);
        if (table.rowCount == 0) {
            throw new DataFileException(fileName + " holds no numbers");
        }
        return Matrix.rowMajor(
                table.rowCount, layout.width(), table.entries.build().toArray());
    }

    private void add(long row, List<String> cells) throws DataFileException {
        if (rowCount == 0 && isHeading(cells)) {
            heading = cells;
            return;
        }
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (!cell.isEmpty() && !CellPatterns.isNumber(cell)) {
                throw fault(row, column, quote(cell) + " is not a number");
            }
        }
        requireNothingMissing(row, cells);
        for (int column = layout.firstColumn(); column < layout.firstColumn() + layout.width(); column++) {
            entries.add(value(row, column, column < cells.size() ? cells.get(column) : ""));
        }
        rowCount++;
    }

    /** Passing over empty rows and columns must not move a number into the place of a missing one. */
    private void requireNothingMissing(long row, List<String> cells) throws DataFileException {
        int before = layout.firstColumn() - 1;
        if (before >= 0 && heading.size() == cells.size() && !heading.contains("")) {
            throw fault(row, before, EMPTY);
        }
        // A single column has no separators, so an empty cell looks like an empty row.
        if (layout.width() == 1 && rowCount > 1 && row - lastRow != spacing) {
            long empty = row - lastRow > spacing ? row - 1 : lastRow - 1;
            throw fault(empty, layout.firstColumn(), EMPTY + ", or else remove the row");
        }
        spacing = row - lastRow;
        lastRow = row;
    }

    /** A title may hold a number, as in "Run 7", unless it could be a row of data with a spoilt first cell. */
    private boolean isHeading(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.stream().noneMatch(CellPatterns::looksLikeData)) {
            return true;
        }
        long numbers = filled.stream().filter(CellPatterns::isNumber).count();
        boolean shapedLikeData =
                filled.size() == layout.width() || (numbers >= layout.width() && numbers == filled.size() - 1);
        return !CellPatterns.isNumber(filled.get(0))
                && (numbers == 0 || !CellPatterns.looksLikeData(filled.get(0)))
                && !shapedLikeData;
    }

    private double value(long row, int column, String cell) throws DataFileException {
        if (cell.isEmpty()) {
            throw fault(row, column, EMPTY);
        }
        double value = notationOf(row, column, cell).value(cell);
        if (Double.isNaN(value)) {
            throw fault(row, column, quote(cell) + " is outside the range of numbers");
        }
        return value;
    }

    private DecimalNotation notationOf(long row, int column, String cell) throws DataFileException {
        DecimalNotation usual = layout.notation();
        if (!usual.fits(cell)) {
            throw fault(row, column, quote(cell) + " does not fit the " + usual.description() + " of earlier numbers");
        }
        if (!usual.fitsUngrouped(cell) && usual.other().fitsUngrouped(cell) && !layout.groupsThousands()) {
            throw fault(
                    row,
                    column,
                    quote(cell) + " may have a " + usual.other().description() + " or a mark for thousands;"
                            + " write all numbers with a " + usual.description() + " and without such marks");
        }
        return usual;
    }

    private DataFileException fault(long row, int column, String reason) {
        return new DataFileException(fileName + ", row " + row + ", column " + (column + 1) + ": " + reason);
    }

    private static String quote(String cell) {
        return "\"" + Spelling.excerpt(cell) + "\"";
    }
}
