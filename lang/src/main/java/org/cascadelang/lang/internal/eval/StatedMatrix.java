package org.cascadelang.lang.internal.eval;

import java.util.List;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Operation;
import org.cascadelang.lang.cascade.Range;
import org.cascadelang.lang.cascade.Signed;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.compute.EntryCountHints;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.RangedMatrix;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The matrix of a slot, coupling or gain.
 *
 * @param expression what gave it; null if equations did
 * @param key what it is given for
 * @param layer 1 in the first body of a subsystem, and 2 in an instance's additions to its model
 * @param rows the signals that its rows stand for, where a line listed them; otherwise empty
 */
record StatedMatrix(
        RangedMatrix entries,
        Location place,
        @Nullable Expression expression,
        Location key,
        Environment frame,
        int layer,
        List<NamedRow> rows) {
    record NamedRow(String name, Location place) {}

    /** Stands for a number of rows or columns that the matrix itself decides. */
    static final int ANY = -1;

    StatedMatrix(
            RangedMatrix entries,
            Location place,
            @Nullable Expression expression,
            Location key,
            Environment frame,
            int layer) {
        this(entries, place, expression, key, frame, layer, List.of());
    }

    /** Returns the nominal values. */
    Matrix matrix() {
        return entries.nominal();
    }

    Location placeOf(int row) {
        return rows.isEmpty() ? place : rows.get(row).place();
    }

    /** Returns a row's signal, or "row 2 of Cm". */
    String describe(int row, Slot slot) {
        return rows.isEmpty()
                ? "row " + (row + 1) + " of " + slot.word()
                : Spelling.excerpt(rows.get(row).name());
    }

    boolean fits(int rows, int columns) {
        return (rows == ANY || matrix().rows() == rows) && (columns == ANY || matrix().columns() == columns);
    }

    /** Says what the shape is, what it must be and why, and what the likely cause is. */
    Problem misfit(String what, int rows, int columns, String reason) {
        String due = columns == ANY
                ? "have " + Spelling.count(rows, "row")
                : rows == ANY ? "have " + Spelling.count(columns, "column") : "be " + rows + "x" + columns;
        String message = what + " is " + matrix().shape() + ", but must " + due + ", since " + reason;
        if (expression == null) {
            return ProblemCode.SHAPE_MISMATCH.error(place, message);
        }
        if ((rows == ANY || matrix().columns() == rows) && (columns == ANY || matrix().rows() == columns)) {
            return ProblemCode.SHAPE_MISMATCH
                    .error(place, message + "; its transpose would fit" + EntryCountHints.ofDecimalComma(place))
                    .withFix(transposed());
        }
        return ProblemCode.SHAPE_MISMATCH.error(place, message + cause(rows == ANY ? matrix().rows() : rows, columns));
    }

    private Fix transposed() {
        String text = place.text();
        Expression unsigned = expression instanceof Signed signed ? signed.getOperand() : expression;
        boolean isCompound = unsigned instanceof Operation || unsigned instanceof Range;
        if (expression instanceof Operation operation
                && operation.getOperators().equals(List.of("'"))) {
            return new Fix("Remove the transpose", place.file().at(place.end() - 1, place.end()), "");
        }
        return isCompound ? new Fix("Transpose", place, "(" + text + ")'") : new Fix("Transpose", place.after(), "'");
    }

    private String cause(int rows, int columns) {
        if (matrix().rows() == 1 && matrix().columns() == 1 && !place.text().startsWith("[")) {
            return EntryCountHints.lacksBrackets(place)
                    ? "; the entries of a matrix stand in [ ], and without them these are subtracted"
                    : "; a number is a 1x1 matrix, and is not repeated to fill a larger one";
        }
        int dueColumns = columns == ANY ? matrix().columns() : columns;
        String spelling = matrix().columns() > dueColumns
                ? EntryCountHints.ofSurplus(place)
                : matrix().columns() < dueColumns ? EntryCountHints.ofShortage(place) : "";
        if (!spelling.isEmpty()) {
            return spelling;
        }
        if (matrix().columns() == dueColumns) {
            return difference(matrix().rows() - rows, "row");
        }
        return matrix().rows() == rows ? difference(matrix().columns() - dueColumns, "column") : "";
    }

    private static String difference(int surplus, String noun) {
        String count = Spelling.count(Math.abs(surplus), noun);
        return surplus > 0 ? "; it has " + count + " too many" : "; it is missing " + count;
    }
}
