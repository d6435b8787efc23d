package org.cascadelang.lang.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.internal.source.Spelling;

/** Reads the numbers of a text table, below any title and header. What has two readings is refused. */
final class TextTable {
    private static final String EMPTY = "the cell is empty; write 0 if that is meant";

    private final String fileName;
    private final TableRows rows;
    private final TableLayout layout;
    private final DoubleStream.Builder entries = DoubleStream.builder();
    private final TableHeading headings;
    private List<String> heading = List.of();
    private long headingRow;
    private long missingRow;
    private int rowCount;
    private long lastRow;
    private long spacing;

    private TextTable(String fileName, TableRows rows, TableLayout layout) {
        this.fileName = fileName;
        this.rows = rows;
        this.layout = layout;
        headings = new TableHeading(layout, rows.separator());
    }

    static Matrix read(String fileName, String text) throws DataFileException {
        TableRows rows = TableRows.of(fileName, text);
        if (rows.separator() != ' ' || !TableRows.hasGroupingSpace(text)) {
            return laidOut(fileName, rows).read();
        }
        TextTable grouped = laidOut(fileName, rows);
        TableRows plain = rows.withPlainSpaces();
        TextTable parted = new TextTable(fileName, plain, new TableLayout(fileName, plain));
        Optional<Matrix> asCells = parted.readIfSound();
        if (asCells.isEmpty()) {
            return grouped.read();
        }
        Optional<Matrix> asThousands = grouped.readIfSound().filter(matrix -> !matrix.equals(asCells.get()));
        if (asThousands.isEmpty() || parted.hasHeader()) {
            return asCells.get();
        }
        if (!grouped.hasHeader()) {
            throw new DataFileException(fileName + " has a no-break space between digits, which may mark thousands or"
                    + " part two cells; remove it, or write a plain space");
        }
        return asThousands.get();
    }

    private static TextTable laidOut(String fileName, TableRows rows) throws DataFileException {
        TableLayout layout = new TableLayout(fileName, rows);
        if (rows.separator() == ',' && !rows.isSeparatorStated()) {
            if (layout.isSplitAtDecimalCommas()) {
                return laidOut(fileName, rows.partedBy(';'));
            }
            if (layout.mayBeSplitAtDecimalCommas()) {
                throw new DataFileException(
                        fileName + " may hold one column with decimal commas, or two of whole numbers;"
                                + " begin it with the line sep=; for one column, or sep=, for two");
            }
        }
        if (rows.separator() == ' ' && !rows.isSeparatorStated() && layout.mayBeSplitAtThousands()) {
            throw new DataFileException(fileName + " may hold one column with spaces between thousands, or several;"
                    + " remove the spaces for one column, or write ; between the cells");
        }
        return new TextTable(fileName, rows, layout);
    }

    private Matrix read() throws DataFileException {
        rows.forEach(this::add);
        requireNoneMissing();
        if (rowCount == 0) {
            throw new DataFileException(fileName + " holds no numbers");
        }
        // Two values show no pattern of empty rows, unless the heading does.
        if (layout.width() == 1
                && rowCount == 2
                && spacing > 1
                && headingRow > 0
                && lastRow - headingRow < 2 * spacing) {
            throw fault(lastRow - 1, layout.firstColumn(), EMPTY + ", or else remove the row");
        }
        Matrix table = Matrix.rowMajor(rowCount, layout.width(), entries.build().toArray());
        ColumnNumbers.requireAbsent(fileName, rows, table);
        List<String> header = heading.subList(Math.min(layout.firstColumn(), heading.size()), heading.size());
        return RowNumbers.drop(fileName, table, header, rows.line(headingRow), rows.separator());
    }

    private Optional<Matrix> readIfSound() {
        try {
            return Optional.of(read());
        } catch (DataFileException unsound) {
            return Optional.empty();
        }
    }

    private boolean hasHeader() {
        return heading.size() == layout.width();
    }

    private void add(long row, List<String> cells) throws DataFileException {
        if (cells.equals(TableRows.MISSING_VALUE)) {
            missingRow = layout.width() == 1 ? row : 0;
        } else if (rowCount == 0 && headings.includes(row, cells)) {
            heading = cells;
            headingRow = row;
            missingRow = 0;
        } else {
            requireNoneMissing();
            addNumbers(row, cells);
        }
    }

    private void requireNoneMissing() throws DataFileException {
        if (missingRow > 0) {
            throw fault(missingRow, 0, EMPTY);
        }
    }

    private void addNumbers(long row, List<String> cells) throws DataFileException {
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (!cell.isEmpty() && !CellPatterns.isNumber(cell)) {
                throw fault(row, column, quote(cell) + " is not a number");
            }
        }
        requireNothingShifted(row, cells);
        for (int column = layout.firstColumn(); column < layout.firstColumn() + layout.width(); column++) {
            entries.add(value(row, column, column < cells.size() ? cells.get(column) : ""));
        }
        rowCount++;
    }

    /** Passing over empty rows and columns must not move a number into the place of a missing one. */
    private void requireNothingShifted(long row, List<String> cells) throws DataFileException {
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
