package org.cascadelang.lang.internal.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.MatrixLiteral;
import org.cascadelang.lang.cascade.Row;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;
import org.cascadelang.lang.internal.syntax.NumberGridToken;
import org.cascadelang.lang.internal.syntax.Numerals;

/** Reads matrix literals: entries are joined as blocks, as in MATLAB, and nested brackets may be NumPy's rows. */
final class MatrixLiterals {
    private final ExpressionEvaluator expressions;
    private final EvaluationLimits budget;

    MatrixLiterals(ExpressionEvaluator expressions, EvaluationLimits budget) {
        this.expressions = expressions;
        this.budget = budget;
    }

    static double number(String numeral, Location place) {
        double value = Numerals.value(numeral);
        if (Double.isNaN(value)) {
            throw outOfRange(place);
        }
        return value;
    }

    private static StatementException outOfRange(Location place) {
        return ProblemCode.NOT_FINITE.failure(
                place,
                Spelling.excerpt(place.text())
                        + " is out of range: a finite number lies between 5e-324 and 1.8e308 in size");
    }

    Matrix grid(String text, Location place) {
        // An entry takes at least two characters, with the mark that follows it.
        double[] entries = new double[Math.min((text.length() + 1) / 2, InputLimits.MATRIX_ENTRIES)];
        budget.spend(4.0 * text.length(), place);
        NumberGridToken grid = NumberGridToken.read(text, (index, value, start, end) -> {
            if (index == entries.length) {
                throw ProblemCode.LIMIT.failure(place, "this matrix passes the limit of 10 million entries");
            }
            entries[index] = value + 0.0;
            if (Double.isNaN(value)) {
                throw outOfRange(place.file().at(place.start() + start, place.start() + end));
            }
        });
        if (WrappedVector.matches(text, grid.rows(), grid.columns())) {
            String message = "these lines are one wrapped vector to NumPy, but " + grid.rows()
                    + " rows to MATLAB; end each line of one row with ..., or each of several rows with ;";
            if (grid.rows() != grid.columns()) {
                throw ProblemCode.WRAPPED_ROW.failure(place, message);
            }
            budget.warn(ProblemCode.WRAPPED_ROW.warning(place, message));
        }
        return Matrix.rowMajor(grid.rows(), grid.columns(), Arrays.copyOf(entries, grid.rows() * grid.columns()));
    }

    Value literal(MatrixLiteral literal, Environment frame) {
        Location place = frame.place(literal);
        boolean listsRows = NestedRows.listsRows(literal, frame);
        List<Operand> rows = new ArrayList<>();
        if (listsRows) {
            for (Expression entry : NestedRows.entriesOf(literal)) {
                rows.add(
                        entry instanceof MatrixLiteral inner
                                ? oneRow(inner, frame)
                                : expressions.evaluate(entry, frame));
            }
            NestedRows.requireFlat(literal, rows.stream().map(Operand::nominal).toList());
        } else if (NestedRows.isWrappedVector(literal)) {
            return oneRow(literal, frame).value();
        } else {
            for (Row row : literal.getRows()) {
                rows.add(beside(row.getEntries(), frame, frame.place(row)));
            }
        }
        return EntryRearrangement.of(rows, blocks -> stack(blocks, place));
    }

    /** Reads a literal as one row, wherever its lines end. */
    private Operand oneRow(MatrixLiteral literal, Environment frame) {
        return literal.getRows().size() <= 1
                ? expressions.evaluate(literal, frame)
                : beside(NestedRows.entriesOf(literal), frame, frame.place(literal));
    }

    private Operand beside(List<Expression> entries, Environment frame, Location place) {
        List<Operand> blocks = new ArrayList<>(entries.size());
        long columns = 0;
        for (Expression entry : entries) {
            Operand given = expressions.evaluate(entry, frame);
            Operand block = given.nominal();
            if (block.matrix().isEmpty()) {
                continue;
            }
            if (!blocks.isEmpty()
                    && block.matrix().rows() != blocks.get(0).nominal().matrix().rows()) {
                throw ProblemCode.RAGGED_MATRIX.failure(
                        block.place(),
                        MatrixArithmetic.shapes(blocks.get(0).nominal(), block)
                                + ", but blocks side by side need as many rows each"
                                + EntryCountHints.ofSurplus(place));
            }
            blocks.add(given);
            columns += block.matrix().columns();
            EvaluationLimits.requireRoom(block.matrix().rows(), columns, place);
        }
        int width = (int) columns;
        return new Operand(EntryRearrangement.of(blocks, parts -> sideBySide(parts, width, place)), place);
    }

    private Matrix sideBySide(List<Operand> blocks, int columns, Location place) {
        int rows = blocks.isEmpty() ? 0 : blocks.get(0).matrix().rows();
        double[] joined = budget.allocate(rows, columns, place);
        int left = 0;
        for (Operand block : blocks) {
            copy(block.matrix(), joined, columns, 0, left);
            left += block.matrix().columns();
        }
        return Matrix.rowMajor(rows, columns, joined);
    }

    private Matrix stack(List<Operand> given, Location place) {
        List<Operand> blocks = new ArrayList<>(given.size());
        long rows = 0;
        for (Operand block : given) {
            if (!block.matrix().isEmpty()) {
                blocks.add(block);
                rows += block.matrix().rows();
            }
        }
        int columns = blocks.isEmpty() ? 0 : blocks.get(0).matrix().columns();
        for (Operand block : blocks) {
            if (block.matrix().columns() != columns) {
                throw ragged(blocks);
            }
        }
        double[] joined = budget.allocate(rows, columns, place);
        int top = 0;
        for (Operand block : blocks) {
            copy(block.matrix(), joined, columns, top, 0);
            top += block.matrix().rows();
        }
        return Matrix.rowMajor((int) rows, columns, joined);
    }

    /** Blames the first row that differs from most. */
    private static StatementException ragged(List<Operand> rows) {
        List<Integer> widths = rows.stream().map(row -> row.matrix().columns()).toList();
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        widths.forEach(width -> counts.merge(width, 1, Integer::sum));
        int usual =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        int odd = 0;
        while (widths.get(odd) == usual) {
            odd++;
        }
        int model = widths.indexOf(usual);
        boolean isShort = widths.get(odd) < usual;
        Location longer = rows.get(isShort ? model : odd).place();
        Location shorter = rows.get(isShort ? odd : model).place();
        String cause = EntryCountHints.ofSurplus(longer);
        cause = cause.isEmpty() ? EntryCountHints.ofShortage(shorter) : cause;
        if (cause.isEmpty()
                && isShort
                && shorter.line() > longer.line()
                && !longer.through(shorter).text().matches("(?s).*[;\\]].*")) {
            cause = "; a line end begins a new row, unless the line ends with ...";
        }
        return ProblemCode.RAGGED_MATRIX.failure(
                rows.get(odd).place(),
                "row " + (odd + 1) + " has " + Spelling.count(widths.get(odd), "entry") + ", but row " + (model + 1)
                        + " has " + usual + cause);
    }

    /** Copies a block into the entries of a larger matrix. */
    static void copy(Matrix block, double[] target, int width, int top, int left) {
        for (int i = 0; i < block.rows(); i++) {
            for (int j = 0; j < block.columns(); j++) {
                target[(top + i) * width + left + j] = block.get(i, j);
            }
        }
    }
}
