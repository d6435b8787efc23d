package org.cascadelang.lang.internal.compute;

import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.ProblemCode;

/** Keeps what is not finite out of every value. */
public final class FiniteValues {
    private FiniteValues() {}

    /** Returns the number, with a zero's sign dropped, or fails at the place that computed it. */
    public static double finite(double number, Location place) {
        if (!Double.isFinite(number)) {
            throw ProblemCode.NOT_FINITE.failure(place, "the result is too large: a finite number stays below 1.8e308");
        }
        return number + 0.0;
    }

    /** Does the same for every value in the ranges. */
    public static Formula finite(Formula formula, Location place) {
        finite(formula.nominal(), place);
        if (!formula.isAlwaysFinite()) {
            throw ProblemCode.NOT_FINITE.failure(
                    place,
                    "the result may be too large for some values in the ranges: a finite number stays below 1.8e308");
        }
        return formula;
    }

    /** Does the same for entries that are listed row by row. */
    public static Matrix matrix(int rows, int columns, double[] entries, Location place) {
        for (int i = 0; i < entries.length; i++) {
            entries[i] = finite(entries[i], place);
        }
        return Matrix.rowMajor(rows, columns, entries);
    }
}
