package org.cascadelang.lang.internal.compute;

import java.util.List;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;

/** A value with the place that gave it. Each accessor fails there if the value is of another kind. */
public record Operand(Value value, Location place) {
    /** Above this, a double no longer tells neighbouring whole numbers apart. */
    private static final double LARGEST_WHOLE = 0x1p53;

    static Operand of(Matrix matrix, Location place) {
        return new Operand(new Value.Numbers(matrix), place);
    }

    static Operand of(double number, Location place) {
        return new Operand(Value.of(FiniteValues.finite(number, place)), place);
    }

    public Matrix matrix() {
        if (value instanceof Value.Numbers numbers) {
            return numbers.matrix();
        }
        if (value instanceof RangedMatrix) {
            throw misplacedRange("this");
        }
        if (value instanceof LinearCombination terms) {
            throw ProblemCode.WRONG_SIGNAL.failure(
                    place,
                    "a number is needed here, but this depends on the signal "
                            + terms.terms().get(0).name()
                            + "; signals stand only in equations, in couplings, and after cost, measure and regulate");
        }
        if (value instanceof TransferFunction) {
            throw ProblemCode.WRONG_VALUE.failure(
                    place, "a transfer function acts on a signal, as in tf(1, [T 1]) * u, and is no number");
        }
        throw ProblemCode.WRONG_VALUE.failure(
                place, "a number is needed here, but this is a string; load(...) reads a file");
    }

    /** Returns numbers that may have ranges. */
    public RangedMatrix entries() {
        return value instanceof RangedMatrix ranged ? ranged : RangedMatrix.certain(matrix());
    }

    /** Returns it with each range at its nominal value. */
    public Operand nominal() {
        return value instanceof RangedMatrix ranged ? of(ranged.nominal(), place) : this;
    }

    /** Returns one number that may have a range. */
    Formula formula(String role) {
        double nominal = nominal().scalar(role);
        return value instanceof RangedMatrix ranged ? ranged.get(0, 0) : Formula.of(nominal);
    }

    static boolean anyHasRange(List<Operand> operands) {
        for (Operand operand : operands) {
            if (operand.value instanceof RangedMatrix) {
                return true;
            }
        }
        return false;
    }

    /** Takes what must be known exactly, such as "a gain". */
    public Matrix exact(String role) {
        if (value instanceof RangedMatrix) {
            throw misplacedRange(role);
        }
        return matrix();
    }

    private StatementException misplacedRange(String role) {
        return ProblemCode.MISPLACED_RANGE.failure(
                place,
                role + " must be known exactly, but " + quote()
                        + " has a range; ranges belong in the plant's dynamics and couplings");
    }

    boolean isScalar() {
        return value instanceof Value.Numbers numbers
                && numbers.matrix().rows() == 1
                && numbers.matrix().columns() == 1;
    }

    /** Takes what the number is for, such as "an index". */
    public double scalar(String role) {
        Matrix matrix = exact(role);
        if (!isScalar()) {
            throw ProblemCode.SHAPE_MISMATCH.failure(
                    place, role + " must be one number, but " + quote() + " is " + matrix.shape());
        }
        return matrix.get(0, 0);
    }

    public long whole(String role) {
        double number = scalar(role);
        if (Math.abs(number) > LARGEST_WHOLE) {
            throw ProblemCode.LIMIT.failure(
                    place, role + " is " + ValuePrinter.of(number) + ", past the limit of 2^53");
        }
        if (number != Math.rint(number)) {
            throw ProblemCode.WRONG_VALUE.failure(
                    place,
                    role + " must be a whole number, but is " + ValuePrinter.of(number) + "; floor(x) rounds down");
        }
        return (long) number;
    }

    public String text(String role) {
        if (value instanceof Value.Text text) {
            return text.text();
        }
        throw ProblemCode.WRONG_VALUE.failure(place, role + " must be a string in double quotes");
    }

    /** Returns a sum of signals; the only number that counts as one is zero. */
    public LinearCombination terms() {
        if (value instanceof LinearCombination terms) {
            return terms;
        }
        if (!formula("a term of an equation").is(0)) {
            throw ProblemCode.CONSTANT_TERM.failure(
                    place,
                    quote() + " is a constant term, but equations are linear in the deviations from the operating"
                            + " point; drop it and give that point as 'state x = value', or make it a disturbance");
        }
        return LinearCombination.NONE;
    }

    String quote() {
        return Spelling.excerpt(place.text());
    }
}
