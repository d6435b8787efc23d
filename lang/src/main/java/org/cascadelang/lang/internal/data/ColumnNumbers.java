package org.cascadelang.lang.internal.data;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/** Notices the header {@code 0,1,2} that pandas writes with {@code index=False} above columns that have no names. */
final class ColumnNumbers {
    /** Narrower plants do begin with 0 1 or 0 1 2, so more evidence is needed there. */
    private static final int UNLIKELY_DATA = 4;

    private static final Pattern WHOLE_FLOAT = Pattern.compile("\\d\\.0(?!\\d)");

    private ColumnNumbers() {}

    /** Refuses a first line that counts the columns, if the next one shows that numbers are written otherwise. */
    static void requireAbsent(String fileName, TableRows rows, Matrix table) throws DataFileException {
        String numbers = IntStream.range(0, table.columns())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(String.valueOf(rows.separator())));
        if (table.rows() < 2 || !rows.line(1).equals(numbers)) {
            return;
        }
        String next = rows.line(2);
        boolean allHavePoints = next.chars().filter(c -> c == '.').count() == table.columns();
        if (allHavePoints
                && (table.columns() >= UNLIKELY_DATA
                        || WHOLE_FLOAT.matcher(next).find())) {
            throw new DataFileException(
                    fileName + ": the first row may number the columns, as pandas does, or hold data;"
                            + " save with header=False, or write its 0 as 0.0");
        }
    }
}
