package org.cascadelang.lang.internal.compute;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;

/** {@code tolerance} and {@code between}. Each entry of each evaluation is a new unknown. */
final class RangeFunctions {
    private final EvaluationLimits budget;
    private final SourceText main;
    private final RangeNames names = new RangeNames();
    /** A param that waits on others is evaluated again from its start, and must then get the same unknowns. */
    private final Map<List<Object>, Value> made = new HashMap<>();

    private int count;

    /** @param main the file whose lines need no file name */
    RangeFunctions(EvaluationLimits budget, SourceText main) {
        this.budget = budget;
        this.main = main;
    }

    Value apply(Builtin function, List<Operand> arguments, Call call, Environment frame) {
        return made.computeIfAbsent(
                List.of(call, frame), key -> unknowns(function, arguments, names.of(call, frame), frame.place(call)));
    }

    private Value unknowns(Builtin function, List<Operand> arguments, String name, Location place) {
        Matrix shape = commonShape(function, arguments);
        return new RangedArithmetic(budget)
                .filled(shape.rows(), shape.columns(), place, (i, j) -> {
                    double[] numbers = arguments.stream()
                            .mapToDouble(each -> each.entries().expanded(i, j).nominal())
                            .toArray();
                    UncertainParameter range = function == Builtin.TOLERANCE
                            ? tolerance(numbers, arguments.get(1), place)
                            : between(numbers, arguments, place);
                    if (range.low() == range.high()) {
                        return Formula.of(range.low());
                    }
                    if (++count > InputLimits.RANGES) {
                        throw ProblemCode.LIMIT.failure(place, "the file passes the limit of 100,000 ranges");
                    }
                    return Formula.of(new UncertainParameter(
                            names.unique(name + RangeNames.entry(shape, i, j)),
                            range.low(),
                            range.high(),
                            range.nominal(),
                            origin(place)));
                })
                .value();
    }

    private static Matrix commonShape(Builtin function, List<Operand> arguments) {
        Operand widest = arguments.get(0);
        for (Operand argument : arguments) {
            if (argument.value() instanceof RangedMatrix) {
                throw ProblemCode.MISPLACED_RANGE.failure(
                        argument.place(),
                        function.word() + " takes plain numbers, but " + argument.quote()
                                + " has a range; to add a tolerance to it, multiply it by tolerance(1, fraction)");
            }
            if (widest.isScalar()) {
                widest = argument;
            }
            if (!argument.isScalar()
                    && !argument.matrix().shape().equals(widest.matrix().shape())) {
                throw ProblemCode.SHAPE_MISMATCH.failure(
                        argument.place(),
                        MatrixArithmetic.shapes(widest, argument) + ", but " + function.word()
                                + " needs equal shapes, or numbers");
            }
        }
        return widest.matrix();
    }

    private UncertainParameter tolerance(double[] numbers, Operand source, Location place) {
        double fraction = numbers[1];
        if (fraction < 0) {
            throw ProblemCode.BAD_RANGE.failure(
                    source.place(), "a tolerance cannot be negative; it reaches to both sides of the nominal value");
        }
        if (fraction > 1) {
            budget.warn(ProblemCode.BAD_RANGE.warning(
                    source.place(),
                    "a tolerance is a fraction, so this one lets the value change its sign; "
                            + ValuePrinter.of(fraction) + " % is " + Wording.number(fraction / 100, 12)));
        }
        FiniteValues.finite(2 * numbers[0] * (1 + fraction), place);
        return UncertainParameter.tolerance("", numbers[0], fraction);
    }

    private static UncertainParameter between(double[] numbers, List<Operand> arguments, Location place) {
        double low = numbers[0];
        double high = numbers[1];
        if (low > high) {
            throw ProblemCode.BAD_RANGE.failure(
                    arguments.get(0).place().through(arguments.get(1).place()),
                    "a range begins with its low end, but " + ValuePrinter.of(low) + " is above "
                            + ValuePrinter.of(high));
        }
        double nominal = numbers.length == 3 ? numbers[2] : low + FiniteValues.finite(high - low, place) / 2;
        if (nominal < low || nominal > high) {
            throw ProblemCode.BAD_RANGE.failure(
                    arguments.get(2).place(),
                    "the nominal value " + ValuePrinter.of(nominal) + " is not from " + ValuePrinter.of(low) + " to "
                            + ValuePrinter.of(high) + "; the order is between(low, high, nominal)");
        }
        FiniteValues.finite(high - low, place);
        return UncertainParameter.between("", low, high, nominal);
    }

    private String origin(Location place) {
        if (!place.file().path().equals(main.path())) {
            return "line " + place.line() + " of " + place.file().name();
        }
        return place.file().text().equals(main.text()) ? "line " + place.line() : "--set";
    }
}
