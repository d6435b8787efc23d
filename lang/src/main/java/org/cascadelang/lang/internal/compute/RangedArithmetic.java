package org.cascadelang.lang.internal.compute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.internal.source.ProblemCode;

/**
 * The operators and functions on values with ranges. The same operation on the nominal values has been done before, so
 * the shapes fit. What is left to check is that the result is a finite real number for every other value too.
 */
final class RangedArithmetic {
    private final EvaluationLimits budget;

    RangedArithmetic(EvaluationLimits budget) {
        this.budget = budget;
    }

    RangedMatrix apply(String operator, Operand left, Operand right, Location place) {
        RangedMatrix a = left.entries();
        RangedMatrix b = right.entries();
        boolean oneOnLeft = left.nominal().isScalar();
        boolean oneOnRight = right.nominal().isScalar();
        if (operator.equals("*") && !oneOnLeft && !oneOnRight) {
            return product(a, b, place);
        }
        if (operator.equals("/") && !oneOnRight) {
            return product(a, inverse(right), place);
        }
        if (operator.equals("^") && !oneOnLeft) {
            return power(left, right.whole("the power of a matrix"), place);
        }
        return entrywise(
                a,
                b,
                place,
                switch (operator) {
                    case "+" -> Formula::plus;
                    case "-" -> Formula::minus;
                    case "*", ".*" -> Formula::times;
                    case "/", "./" -> (x, y) -> x.over(divisor(y, right));
                    default -> (x, y) -> defined(x.power(y), "this power", place);
                });
    }

    /** Takes a function that computes with the entries of its arguments. */
    RangedMatrix apply(Builtin function, List<Operand> arguments, Matrix nominal, Location place) {
        Operand last = arguments.get(arguments.size() - 1);
        RangedMatrix a = arguments.get(0).entries();
        RangedMatrix b = last.entries();
        boolean two = arguments.size() == 2;
        return switch (function) {
            case INV -> inverse(last);
            case MIN -> two ? entrywise(a, b, place, Formula::min) : reduced(a, nominal, Formula::min, place);
            case MAX -> two ? entrywise(a, b, place, Formula::max) : reduced(a, nominal, Formula::max, place);
            case SUM -> reduced(a, nominal, Formula::plus, place);
            case MOD ->
                entrywise(
                        a,
                        b,
                        place,
                        (x, y) -> y.is(0)
                                ? x
                                : x.minus(y.times(x.over(divisor(y, last)).floor())));
            default -> map(a, place, x -> defined(function.entryRule().ofRange().apply(x), function.word(), place));
        };
    }

    /** Returns the divisor, or fails at its source if it may be zero. */
    static Formula divisor(Formula divisor, Operand source) {
        if (!divisor.isConstant() && !isNeverZero(divisor)) {
            throw ProblemCode.NOT_FINITE.failure(
                    source.place(),
                    "division by zero: " + source.quote() + " may be 0 within its range, "
                            + ValuePrinter.span(divisor));
        }
        return divisor;
    }

    static boolean isNeverZero(Formula formula) {
        return Formula.of(1).over(formula).isAlwaysFinite();
    }

    private static Formula defined(Formula result, String what, Location place) {
        if (!result.isAlwaysFinite()) {
            throw ProblemCode.NOT_FINITE.failure(
                    place, what + " may not be a finite real number for some values in the ranges");
        }
        return result;
    }

    RangedMatrix map(RangedMatrix a, Location place, UnaryOperator<Formula> function) {
        return filled(a.rows(), a.columns(), place, (i, j) -> function.apply(a.get(i, j)));
    }

    private RangedMatrix entrywise(RangedMatrix a, RangedMatrix b, Location place, BinaryOperator<Formula> function) {
        RangedMatrix shape = a.rows() == 1 && a.columns() == 1 ? b : a;
        return filled(
                shape.rows(), shape.columns(), place, (i, j) -> function.apply(a.expanded(i, j), b.expanded(i, j)));
    }

    /** The shape of the nominal result tells whether rows or columns are joined. */
    private RangedMatrix reduced(RangedMatrix a, Matrix shape, BinaryOperator<Formula> join, Location place) {
        boolean eachRow = shape.columns() != a.columns();
        int count = eachRow ? a.columns() : a.rows() / shape.rows();
        budget.spendOnFormulas((double) a.rows() * a.columns(), place);
        return filled(
                shape.rows(),
                shape.columns(),
                place,
                (i, j) -> IntStream.range(0, count)
                        .mapToObj(k -> eachRow ? a.get(i, k) : a.get(i + k, j))
                        .reduce(join)
                        .orElseThrow());
    }

    private RangedMatrix product(RangedMatrix a, RangedMatrix b, Location place) {
        RangedMatrix.Sum product = new RangedMatrix.Sum(a.rows(), b.columns(), budget, place);
        for (int i = 0; i < a.rows(); i++) {
            for (int k = 0; k < a.columns(); k++) {
                Formula factor = a.get(i, k);
                for (int j = 0; j < b.columns() && !factor.is(0); j++) {
                    budget.step(place);
                    Formula other = b.get(k, j);
                    if (!other.is(0)) {
                        product.add(i, j, factor.times(other), place);
                    }
                }
            }
        }
        return product.matrix();
    }

    private RangedMatrix power(Operand base, long exponent, Location place) {
        RangedMatrix factor = exponent < 0 ? inverse(base) : base.entries();
        RangedMatrix power = filled(factor.rows(), factor.rows(), place, (i, j) -> Formula.of(i.equals(j) ? 1 : 0));
        for (long left = Math.abs(exponent); left > 0; left /= 2) {
            power = left % 2 == 1 ? product(power, factor, place) : power;
            factor = left > 1 ? product(factor, factor, place) : factor;
        }
        return power;
    }

    /** Gauss-Jordan elimination on {@code [M, I]}, with pivots that are zero for no values. */
    private RangedMatrix inverse(Operand operand) {
        RangedMatrix matrix = operand.entries();
        if (matrix.varying().isEmpty()) {
            return RangedMatrix.certain(new MatrixArithmetic(budget).inverse(operand));
        }
        int n = matrix.rows();
        budget.spend(16.0 * n * n * n, operand.place());
        List<Formula[]> rows = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            rows.add(new Formula[2 * n]);
            for (int j = 0; j < 2 * n; j++) {
                rows.get(i)[j] = j < n ? matrix.get(i, j) : Formula.of(j == n + i ? 1 : 0);
            }
        }
        for (int k = 0; k < n; k++) {
            Collections.swap(rows, k, pivot(rows, k, operand));
            eliminate(rows, k, operand.place());
        }
        return filled(n, n, operand.place(), (i, j) -> rows.get(i)[n + j]);
    }

    /** Prefers the diagonal unless it is small, so that a symmetric matrix gets an inverse that is seen to be symmetric. */
    private static int pivot(List<Formula[]> rows, int k, Operand source) {
        return IntStream.range(k, rows.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(rows.get(i)[k].nominal()) * (i == k ? 1e4 : 1)))
                .filter(i -> isNeverZero(rows.get(i)[k]))
                .findFirst()
                .orElseThrow(() -> ProblemCode.NOT_FINITE.failure(
                        source.place(),
                        source.quote() + " may be singular for some values in the ranges, and then has no inverse"));
    }

    private void eliminate(List<Formula[]> rows, int k, Location place) {
        Formula[] lead = rows.get(k);
        for (int j = k + 1; j < lead.length; j++) {
            if (!lead[j].is(0)) {
                lead[j] = lead[j].over(lead[k]);
                for (Formula[] row : rows) {
                    if (row != lead && !row[k].is(0)) {
                        budget.spendOnFormulas(1, place);
                        row[j] = row[j].minus(row[k].times(lead[j]));
                    }
                }
            }
        }
    }

    RangedMatrix filled(int rows, int columns, Location place, BiFunction<Integer, Integer, Formula> entry) {
        budget.spend(16.0 * rows * columns, place);
        RangedMatrix.Sum result = new RangedMatrix.Sum(rows, columns, budget, place);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                result.add(i, j, entry.apply(i, j), place);
            }
        }
        return result.matrix();
    }
}
