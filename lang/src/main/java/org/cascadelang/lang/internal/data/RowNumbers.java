package org.cascadelang.lang.internal.data;

import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/** Drops the column in which R and pandas number the rows. It is known by the heading that it lacks. */
final class RowNumbers {
    private RowNumbers() {}

    /**
     * Returns the table without such a column.
     *
     * @param header the cells above the table's columns
     * @param headerLine the same, as the file has it
     */
    static Matrix drop(String fileName, Matrix table, List<String> header, String headerLine, char separator)
            throws DataFileException {
        int columns = table.columns();
        boolean whole = IntStream.range(0, table.rows()).allMatch(row -> table.get(row, 0) % 1 == 0);
        if (columns < 2 || !whole) {
            return table;
        }
        boolean counts = (table.get(0, 0) == 0 || table.get(0, 0) == 1)
                && IntStream.range(0, table.rows()).allMatch(row -> table.get(row, 0) == table.get(0, 0) + row);
        boolean unnamed = header.size() == columns
                && (header.lastIndexOf("") == 0 || header.get(0).equals("Unnamed: 0"));
        // R's write.table and both tools' displays leave the cell out. But then the line may also be a title.
        boolean oneShort = header.size() == columns - 1 && !header.contains("") && Character.isWhitespace(separator);
        boolean byProgram = headerLine.startsWith("\"") || headerLine.startsWith(" ");
        if (counts && (unnamed || (oneShort && byProgram))) {
            double[] entries = IntStream.range(0, table.rows() * columns)
                    .filter(i -> i % columns > 0)
                    .mapToDouble(i -> table.get(i / columns, i % columns))
                    .toArray();
            return Matrix.rowMajor(table.rows(), columns - 1, entries);
        }
        if (unnamed || (oneShort && (byProgram || (counts && table.rows() > 1)))) {
            throw new DataFileException(
                    fileName + ": the first column has no heading, and may hold row numbers or data;"
                            + " give it a heading, or save without it (index=False in pandas, row.names=FALSE in R)");
        }
        return table;
    }
}
