package org.cascadelang.lang.internal.compute;

import java.util.StringJoiner;
import org.cascadelang.core.Matrix;

/** Writes values as the language reads them. */
public final class ValuePrinter {
    private static final int MOST_SHOWN = 8;

    private ValuePrinter() {}

    public static String of(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number).replace(".0E", "e").replace('E', 'e');
    }

    /** Leaves out the rest of a large value. */
    public static String of(Value value) {
        if (value instanceof Value.Numbers numbers) {
            return of(numbers.matrix(), MOST_SHOWN);
        }
        if (value instanceof LinearCombination sum) {
            return of(sum, MOST_SHOWN);
        }
        return value instanceof Value.Text text ? '"' + text.text() + '"' : value.toString();
    }

    /** Writes every term. */
    public static String inFull(LinearCombination sum) {
        return of(sum, Integer.MAX_VALUE);
    }

    /** Writes at most this many rows and columns. */
    public static String of(Matrix matrix, int most) {
        if (matrix.rows() == 1 && matrix.columns() == 1) {
            return of(matrix.get(0, 0));
        }
        StringJoiner rows = new StringJoiner("; ", "[", matrix.rows() > most ? "; ...]" : "]");
        for (int i = 0; i < Math.min(most, matrix.rows()) && !matrix.isEmpty(); i++) {
            StringJoiner row = new StringJoiner(" ", "", matrix.columns() > most ? " ..." : "");
            for (int j = 0; j < Math.min(most, matrix.columns()); j++) {
                row.add(of(matrix.get(i, j)));
            }
            rows.add(row.toString());
        }
        return rows.toString();
    }

    private static String of(LinearCombination sum, int most) {
        StringBuilder text = new StringBuilder();
        for (LinearCombination.Term term :
                sum.terms().subList(0, Math.min(most, sum.terms().size()))) {
            double size = Math.abs(term.factor());
            text.append(text.isEmpty() ? (term.factor() < 0 ? "-" : "") : term.factor() < 0 ? " - " : " + ")
                    .append(size == 1 ? "" : of(size) + "*")
                    .append(term.name());
        }
        return text + (sum.terms().size() > most ? " + ..." : "");
    }
}
