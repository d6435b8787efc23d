package org.cascadelang.lang.internal.compute;

import java.util.List;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;

/** Picks entries out of a matrix. Indices start at 1. */
final class Indexing {
    private Indexing() {}

    static Matrix select(Operand whole, List<Operand> positions, Location place, EvaluationLimits budget) {
        Matrix matrix = whole.matrix();
        String name = whole.quote();
        boolean isVector = matrix.rows() <= 1 || matrix.columns() <= 1;
        if (positions.size() > 2 || (positions.size() == 1 && !isVector)) {
            throw ProblemCode.BAD_INDEX.failure(
                    place, name + " is " + matrix.shape() + ", so it takes a row and a column: " + name + "[i, j]");
        }
        int[] rows = {0};
        int[] columns = {0};
        if (positions.size() == 2) {
            rows = indices(positions.get(0), matrix.rows(), name, "row");
            columns = indices(positions.get(1), matrix.columns(), name, "column");
        } else if (matrix.rows() == 1) {
            columns = indices(positions.get(0), matrix.columns(), name, "entry");
        } else {
            rows = indices(positions.get(0), matrix.rows() * matrix.columns(), name, "entry");
        }
        double[] entries = budget.allocate(rows.length, columns.length, place);
        for (int i = 0; i < entries.length; i++) {
            entries[i] = matrix.get(rows[i / columns.length], columns[i % columns.length]);
        }
        return Matrix.rowMajor(rows.length, columns.length, entries);
    }

    private static int[] indices(Operand position, int size, String name, String noun) {
        Matrix given = position.exact("an index");
        if (given.rows() > 1 && given.columns() > 1) {
            throw ProblemCode.BAD_INDEX.failure(
                    position.place(), "an index is a number or a vector, but this is " + given.shape());
        }
        double[] numbers = given.toRowMajor();
        int[] indices = new int[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            double number = numbers[i];
            if (number != Math.rint(number) || number < 1 || number > size) {
                String reason = number != Math.rint(number)
                        ? "an index must be a whole number"
                        : number < 1 ? "indices start at 1" : "it has " + Spelling.count(size, noun);
                throw ProblemCode.BAD_INDEX.failure(
                        position.place(), name + " has no " + noun + " " + ValuePrinter.of(number) + ": " + reason);
            }
            indices[i] = (int) number - 1;
        }
        return indices;
    }
}
