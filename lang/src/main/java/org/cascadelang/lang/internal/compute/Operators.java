package org.cascadelang.lang.internal.compute;

import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.StatementException;

/** MATLAB's operators, except that only a number is ever expanded to another shape. */
final class Operators {
    private final EvaluationLimits budget;
    private final MatrixArithmetic algebra;
    private final RangedArithmetic ranged;

    Operators(EvaluationLimits budget) {
        this.budget = budget;
        this.algebra = new MatrixArithmetic(budget);
        this.ranged = new RangedArithmetic(budget);
    }

    Value signed(double sign, Operand operand) {
        if (operand.value() instanceof TransferFunction system) {
            return system.times(TransferFunction.constant(Formula.of(sign)), operand.place());
        }
        if (operand.value() instanceof RangedMatrix entries) {
            return ranged.map(entries, operand.place(), Formula.of(sign)::times);
        }
        return operand.value() instanceof LinearCombination terms
                ? terms.map(Formula.of(sign)::times, operand.place())
                : new Value.Numbers(algebra.map(operand.matrix(), entry -> sign * entry, operand.place()));
    }

    Operand transposed(Operand operand) {
        if (operand.value() instanceof LinearCombination) {
            throw ProblemCode.WRONG_SIGNAL.failure(
                    operand.place(), "a signal cannot be transposed; its derivative is written der(x) = ...");
        }
        // The mark belongs to the operand's range, so that messages quote what has the shape they state.
        Location place = operand.place();
        int end = place.file().text().indexOf('\'', place.end()) + 1;
        return new Operand(
                EntryRearrangement.of(operand, each -> algebra.transpose(each.matrix(), place)),
                place.file().at(place.start(), end));
    }

    Operand apply(String operator, Operand left, Operand right) {
        Location place = left.place().through(right.place());
        if (left.value() instanceof TransferFunction || right.value() instanceof TransferFunction) {
            budget.spend(InputLimits.STATES * InputLimits.STATES, place);
            return new Operand(SignalFunctions.combine(operator, left, right, place), place);
        }
        if (left.value() instanceof LinearCombination || right.value() instanceof LinearCombination) {
            return new Operand(linear(operator, left, right, place), place);
        }
        boolean hasRange = left.value() instanceof RangedMatrix || right.value() instanceof RangedMatrix;
        if (hasRange && operator.matches("\\.?[-+*/^]")) {
            // For the errors that need no range.
            apply(operator, left.nominal(), right.nominal());
            return new Operand(ranged.apply(operator, left, right, place).value(), place);
        }
        Matrix result = switch (operator) {
            case "+" -> algebra.entrywise(operator, left, right, (a, b) -> a + b);
            case "-" -> algebra.entrywise(operator, left, right, (a, b) -> a - b);
            case ".*" -> algebra.entrywise(operator, left, right, (a, b) -> a * b);
            case "./" -> algebra.entrywise(operator, left, right, (a, b) -> a / divisor(b, right));
            case ".^" -> algebra.entrywise(operator, left, right, (a, b) -> power(a, b, place));
            case "*" -> product(left, right, place);
            case "/" -> quotient(left, right, place);
            case "^" -> power(left, right, place);
            default -> Matrix.of(compare(operator, left, right) ? 1 : 0);
        };
        return Operand.of(result, place);
    }

    private LinearCombination linear(String operator, Operand left, Operand right, Location place) {
        if (operator.equals("+") || operator.equals("-")) {
            LinearCombination first = left.terms();
            LinearCombination second = right.terms();
            budget.spend(16.0 * first.terms().size() * second.terms().size(), place);
            return first.plus(second, operator.equals("+") ? 1 : -1, place);
        }
        boolean multiplies = operator.endsWith("*");
        if (multiplies && !(left.value() instanceof LinearCombination)) {
            return right.terms().map(left.formula("the factor of a signal")::times, place);
        }
        if ((multiplies || operator.endsWith("/")) && !(right.value() instanceof LinearCombination)) {
            Formula factor = right.formula("the factor of a signal");
            if (!multiplies) {
                divisor(RangedArithmetic.divisor(factor, right).nominal(), right);
            }
            return left.terms().map(own -> multiplies ? own.times(factor) : own.over(factor), place);
        }
        throw nonlinear(
                multiplies
                        ? "a product of signals"
                        : operator.endsWith("/")
                                ? "dividing by a signal"
                                : operator.endsWith("^") ? "a power of a signal" : "comparing a signal",
                place);
    }

    static StatementException nonlinear(String what, Location place) {
        return ProblemCode.NONLINEAR.failure(
                place, what + " is not linear; linearise about the operating point, and write the slope as a factor");
    }

    private static double divisor(double number, Operand source) {
        if (number == 0) {
            String name = source.quote();
            throw ProblemCode.NOT_FINITE.failure(
                    source.place(),
                    "division by zero"
                            + (name.equals("0") ? "" : ": " + name + (source.isScalar() ? " is 0" : " holds a 0")));
        }
        return number;
    }

    private Matrix product(Operand left, Operand right, Location place) {
        if (left.isScalar() || right.isScalar()) {
            return algebra.entrywise("*", left, right, (a, b) -> a * b);
        }
        Matrix a = left.matrix();
        Matrix b = right.matrix();
        if (a.columns() != b.rows()) {
            String cause = a.shape().equals(b.shape())
                    ? "; .* multiplies entry by entry, and ' transposes"
                    : a.columns() == b.columns() || a.rows() == b.rows() ? "; one of them may need a transpose" : "";
            throw ProblemCode.SHAPE_MISMATCH.failure(
                    place,
                    MatrixArithmetic.shapes(left, right)
                            + ", but * needs as many columns on its left as rows on its right" + cause);
        }
        return algebra.multiply(a, b, place);
    }

    private Matrix quotient(Operand left, Operand right, Location place) {
        if (right.isScalar()) {
            return algebra.entrywise("/", left, right, (a, b) -> a / divisor(b, right));
        }
        Matrix a = left.matrix();
        Matrix b = right.matrix();
        if (b.rows() != b.columns() || a.columns() != b.rows()) {
            throw ProblemCode.SHAPE_MISMATCH.failure(
                    place,
                    MatrixArithmetic.shapes(left, right)
                            + ", but / divides by a number or by a square matrix that fits;"
                            + " ./ divides entry by entry");
        }
        return algebra.divide(a, right, place);
    }

    private Matrix power(Operand base, Operand exponent, Location place) {
        if (base.isScalar() && exponent.isScalar()) {
            return algebra.entrywise("^", base, exponent, (a, b) -> power(a, b, place));
        }
        Matrix matrix = base.matrix();
        if (matrix.rows() != matrix.columns() || exponent.matrix().isEmpty() || !exponent.isScalar()) {
            throw ProblemCode.SHAPE_MISMATCH.failure(
                    place,
                    MatrixArithmetic.shapes(base, exponent) + ", but ^ raises a square matrix to one number;"
                            + " .^ works entry by entry");
        }
        long times = exponent.whole("the power of a matrix");
        Matrix factor = times < 0 ? algebra.inverse(base) : matrix;
        Matrix result = algebra.identity(matrix.rows(), matrix.rows(), place);
        for (long left = Math.abs(times); left > 0; left /= 2) {
            result = left % 2 == 1 ? algebra.multiply(result, factor, place) : result;
            factor = left > 1 ? algebra.multiply(factor, factor, place) : factor;
        }
        return result;
    }

    private static double power(double base, double exponent, Location place) {
        if (base < 0 && exponent != Math.rint(exponent)) {
            throw ProblemCode.NOT_FINITE.failure(
                    place,
                    "the negative number " + ValuePrinter.of(base) + " has no real power " + ValuePrinter.of(exponent));
        }
        if (base == 0 && exponent < 0) {
            throw ProblemCode.NOT_FINITE.failure(place, "division by zero: 0 has no negative power");
        }
        return StrictMath.pow(base, exponent);
    }

    private static boolean compare(String operator, Operand left, Operand right) {
        if (left.value() instanceof Value.Text && (operator.equals("==") || operator.matches("[!~]="))) {
            return left.text("this").equals(right.text("what is compared with a string")) == operator.equals("==");
        }
        double a = left.scalar("each side of a comparison");
        double b = right.scalar("each side of a comparison");
        return switch (operator) {
            case "==" -> a == b;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            case ">=" -> a >= b;
            default -> a != b;
        };
    }
}
