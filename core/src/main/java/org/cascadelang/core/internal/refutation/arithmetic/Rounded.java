package org.cascadelang.core.internal.refutation.arithmetic;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * A double that knows how far rounding can have moved it.
 *
 * @param slack a relative change t in each of the plant's entries moves the value by at most about {@code t * slack}
 */
public record Rounded(double value, double slack) implements Scalar<Rounded> {
    public static Rounded of(double value) {
        return new Rounded(value, Math.abs(value));
    }

    /** Returns a table's values, or throws an {@link ArithmeticException} if one has overflowed. */
    public static DMatrixRMaj values(ScalarMatrix<Rounded> table) {
        DMatrixRMaj values = new DMatrixRMaj(table.rows(), table.columns());
        Arrays.setAll(
                values.data,
                at -> table.get(at / table.columns(), at % table.columns()).value());
        if (MatrixFeatures_DDRM.hasUncountable(values)) {
            throw new ArithmeticException("an entry overflows");
        }
        return values;
    }

    @Override
    public Rounded plus(Rounded other) {
        return new Rounded(value + other.value, slack + other.slack);
    }

    @Override
    public Rounded negated() {
        return new Rounded(-value, slack);
    }

    @Override
    public Rounded times(Rounded other) {
        return new Rounded(value * other.value, slack * Math.abs(other.value) + other.slack * Math.abs(value));
    }

    @Override
    public Rounded over(Rounded other) {
        double quotient = value / other.value;
        return new Rounded(quotient, (slack + other.slack * Math.abs(quotient)) / Math.abs(other.value));
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public Rounded loosened(double more) {
        return new Rounded(value, slack + more);
    }

    /** Returns whether the value stays positive when the plant's entries change by this share. */
    public boolean isPositive(double share) {
        return value > share * slack;
    }

    /** Returns whether the value stays away from zero when the plant's entries change by this share. */
    public boolean isNonZero(double share) {
        return Math.abs(value) > share * slack;
    }
}
