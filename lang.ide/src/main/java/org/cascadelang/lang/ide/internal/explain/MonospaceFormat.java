package org.cascadelang.lang.ide.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.frontend.Wording;

/** Sets numbers and tables for a monospaced font, in the same way in every locale. */
public final class MonospaceFormat {

    private static final int MOST_ROWS = 10;
    private static final int MOST_COLUMNS = 8;
    private static final String MORE = "...";

    private MonospaceFormat() {}

    /** Rounds a proved least value, such as a margin, so that it is still proved. */
    static String lowerBound(double value) {
        return Double.isFinite(value) ? Wording.lowerBound(value) : "-";
    }

    /** Sets {@code name = [...]} as the language writes it, with aligned columns; a large matrix is cut short. */
    public static String value(String name, Matrix matrix) {
        String head = name.isEmpty() ? "" : name + " = ";
        if (matrix.rows() == 1 && matrix.columns() == 1) {
            return head + Wording.number(matrix.get(0, 0));
        }
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < Math.min(matrix.rows(), MOST_ROWS); i++) {
            int row = i;
            rows.add(shortened(matrix.columns(), MOST_COLUMNS, column -> Wording.number(matrix.get(row, column))));
        }
        if (matrix.rows() > MOST_ROWS) {
            rows.add(List.of(MORE));
        }
        return head + "[" + table(rows, 0).replace("\n", "\n" + " ".repeat(head.length() + 1)) + "]";
    }

    /** Returns the first entries of a list, and dots for the rest. */
    static List<String> shortened(int size, int most, IntFunction<String> entry) {
        return IntStream.range(0, Math.min(size, most + 1))
                .mapToObj(i -> i < most || size == most + 1 ? entry.apply(i) : MORE)
                .toList();
    }

    /** Aligns the first columns, which hold words, to the left, and the others to the right. */
    static String table(List<List<String>> rows, int wordColumns) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        return rows.stream().map(row -> line(row, widths, wordColumns)).collect(Collectors.joining("\n"));
    }

    private static String line(List<String> row, int[] widths, int wordColumns) {
        return IntStream.range(0, row.size())
                .mapToObj(i -> {
                    String padding = " ".repeat(widths[i] - row.get(i).length());
                    return i < wordColumns ? row.get(i) + padding : padding + row.get(i);
                })
                .collect(Collectors.joining("  "))
                .stripTrailing();
    }
}
