package org.cascadelang.lang.internal.compute;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.lang.cascade.Argument;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.MatrixLiteral;
import org.cascadelang.lang.cascade.NumberGrid;
import org.cascadelang.lang.cascade.NumberLiteral;
import org.cascadelang.lang.cascade.Row;
import org.cascadelang.lang.cascade.Signed;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.syntax.NumPy;

/**
 * Tells NumPy's and JSON's lists of rows from MATLAB's blocks. Those wrap a long row over lines, where MATLAB would
 * begin a new row. Text that both could have written, with different meanings, is refused.
 */
final class NestedRows {
    private NestedRows() {}

    static List<Expression> entriesOf(MatrixLiteral literal) {
        List<Expression> entries = new ArrayList<>();
        literal.getRows().forEach(row -> entries.addAll(row.getEntries()));
        return entries;
    }

    /** Returns whether the entries of this literal are its rows. */
    static boolean listsRows(MatrixLiteral literal, Environment frame) {
        if (literal.isSemicolon() || literal.getRows().isEmpty()) {
            return false;
        }
        List<MatrixLiteral> wrapped = new ArrayList<>();
        for (Row row : literal.getRows()) {
            for (Expression entry : row.getEntries()) {
                if (!isList(entry)) {
                    return false;
                }
                if (entry instanceof MatrixLiteral inner && inner.getRows().size() > 1) {
                    wrapped.add(inner);
                }
            }
        }
        return wrapped.isEmpty() || unwraps(literal, wrapped, frame);
    }

    /** Returns whether this is a list in {@code array(...)} whose lines end with commas, as only Python writes it. */
    static boolean isWrappedVector(MatrixLiteral literal) {
        return literal.getRows().size() > 1
                && !literal.isSemicolon()
                && isInArray(literal)
                && continuesByCommas(literal);
    }

    /** Refuses rows that are themselves several rows high, unless line ends stack them in MATLAB too. */
    static void requireFlat(MatrixLiteral literal, List<Operand> rows) {
        List<Expression> entries = entriesOf(literal);
        for (int i = 0; i < rows.size() && rows.size() > 1; i++) {
            Operand row = rows.get(i);
            if (row.matrix().rows() <= 1) {
                continue;
            }
            if (entries.get(i) instanceof MatrixLiteral inner
                    && entriesOf(inner).stream().allMatch(NestedRows::isList)) {
                throw ProblemCode.WRAPPED_ROW.failure(
                        row.place(), "this array has three dimensions, but a matrix has two");
            }
            if (!hasLineForEachEntry(literal)) {
                throw ProblemCode.WRAPPED_ROW.failure(
                        row.place(),
                        "this block is " + row.matrix().shape() + ", and NumPy would put the next below it where MATLAB"
                                + " puts it beside; drop the inner brackets, and write ; between rows of blocks");
            }
        }
    }

    private static boolean unwraps(MatrixLiteral outer, List<MatrixLiteral> wrapped, Environment frame) {
        boolean commas = wrapped.stream().allMatch(NestedRows::continuesByCommas);
        boolean printed = hasLineForEachEntry(outer);
        if (!printed && !commas) {
            return false;
        }
        MatrixLiteral first = wrapped.get(0);
        if (entriesOf(first).stream().allMatch(NestedRows::isList)) {
            throw ProblemCode.WRAPPED_ROW.failure(
                    frame.place(first), "this array has three dimensions, but a matrix has two");
        }
        if (commas && (printed || isInArray(outer))) {
            return true;
        }
        if (!wrapped.stream().allMatch(NestedRows::holdsOnlyNumbers)) {
            return false;
        }
        if (wrapped.size() == entriesOf(outer).size() && wrapped.stream().allMatch(NestedRows::endsShort)) {
            return true;
        }
        throw ProblemCode.WRAPPED_ROW.failure(
                frame.place(first),
                "these lines are one wrapped row to NumPy, but "
                        + first.getRows().size() + " rows to MATLAB; end each"
                        + " line of one row with ..., or each of several rows with ;");
    }

    private static boolean isList(Expression entry) {
        return entry instanceof NumberGrid grid
                ? grid.getText().startsWith("[") && grid.getText().indexOf(';') < 0
                : entry instanceof MatrixLiteral inner && !inner.isSemicolon();
    }

    private static boolean isInArray(MatrixLiteral literal) {
        return literal.eContainer() instanceof Argument argument
                && argument.eContainer() instanceof Call call
                && NumPy.isWrapper(call.getFunction());
    }

    private static boolean hasLineForEachEntry(MatrixLiteral literal) {
        return literal.getRows().stream().allMatch(row -> row.getEntries().size() == 1);
    }

    private static boolean continuesByCommas(MatrixLiteral literal) {
        List<Row> lines = literal.getRows();
        return lines.subList(0, lines.size() - 1).stream().allMatch(Row::isTrailingComma);
    }

    private static boolean holdsOnlyNumbers(MatrixLiteral literal) {
        return entriesOf(literal).stream()
                .allMatch(entry ->
                        (entry instanceof Signed signed ? signed.getOperand() : entry) instanceof NumberLiteral);
    }

    /** Returns whether the last line is shorter than the others, which no matrix of MATLAB's can be. */
    private static boolean endsShort(MatrixLiteral literal) {
        List<Row> lines = literal.getRows();
        return lines.get(lines.size() - 1).getEntries().size()
                < lines.get(0).getEntries().size();
    }
}
