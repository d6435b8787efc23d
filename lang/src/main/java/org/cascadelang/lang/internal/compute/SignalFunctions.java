package org.cascadelang.lang.internal.compute;

import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.ProblemCode;

/** The built-in functions that make signals from signals, and the arithmetic of transfer functions. */
final class SignalFunctions {
    /** A higher order adds poles so fast that they only make the plant stiff. */
    private static final int HIGHEST_PADE_ORDER = 10;

    private SignalFunctions() {}

    static Value integral(List<Operand> arguments, Location place) {
        return LinearCombination.of(new Derivation.Integral(ownSignals("integral", arguments.get(0))), place);
    }

    static Value tf(List<Operand> arguments, Location place) {
        TransferFunction system =
                TransferFunction.of(coefficients(arguments.get(0)), coefficients(arguments.get(1)), place);
        return arguments.size() == 2 ? system : response("tf", system, arguments.get(2), place);
    }

    /** exp(-sT) is about p(-sT) / p(sT), where p has the coefficients c_k = (2n - k)! n! / ((2n)! k! (n - k)!). */
    static Value pade(List<Operand> arguments, Location place) {
        ownSignals("pade", arguments.get(0));
        Formula time = arguments.get(1).formula("the dead time");
        long order = arguments.get(2).whole("the order");
        if (time.lowerBound() < 0) {
            throw ProblemCode.WRONG_VALUE.failure(arguments.get(1).place(), "a dead time cannot be negative");
        }
        if (order < 1 || order > HIGHEST_PADE_ORDER) {
            throw ProblemCode.WRONG_VALUE.failure(
                    arguments.get(2).place(),
                    "the order must be from 1 to " + HIGHEST_PADE_ORDER + ", but is " + order);
        }
        int n = (int) order;
        Formula[] numerator = new Formula[n + 1];
        Formula[] denominator = new Formula[n + 1];
        Formula coefficient = Formula.of(1);
        for (int k = 0; k <= n; k++) {
            denominator[n - k] = FiniteValues.finite(coefficient, place);
            numerator[n - k] = k % 2 == 0 ? coefficient : coefficient.negated();
            coefficient = coefficient.times(time.times(Formula.of(n - k)).over(Formula.of((2.0 * n - k) * (k + 1))));
        }
        return response("pade", TransferFunction.of(numerator, denominator, place), arguments.get(0), place);
    }

    /** Applies an operator to two operands, of which at least one is a transfer function. */
    static Value combine(String operator, Operand left, Operand right, Location place) {
        if (operator.equals("*") && left.value() instanceof LinearCombination) {
            return response("tf", systemOf(right), left, place);
        }
        if (operator.equals("*") && right.value() instanceof LinearCombination) {
            return response("tf", systemOf(left), right, place);
        }
        if (left.value() instanceof LinearCombination || right.value() instanceof LinearCombination) {
            throw ProblemCode.WRONG_VALUE.failure(
                    place, "a transfer function acts on a signal by *, as in tf(1, [T 1]) * u");
        }
        return switch (operator) {
            case "*" -> systemOf(left).times(systemOf(right), place);
            case "/" -> systemOf(left).over(systemOf(right), place);
            case "+" -> systemOf(left).plus(systemOf(right), 1, place);
            case "-" -> systemOf(left).plus(systemOf(right), -1, place);
            default ->
                throw ProblemCode.WRONG_VALUE.failure(place, "transfer functions are joined only by +, -, * and /");
        };
    }

    private static TransferFunction systemOf(Operand operand) {
        return operand.value() instanceof TransferFunction system
                ? system
                : TransferFunction.constant(operand.formula("the factor of a transfer function"));
    }

    /** Splits off the feedthrough, so that the rest is one of the added states. */
    private static LinearCombination response(
            String function, TransferFunction system, Operand signal, Location place) {
        LinearCombination input = ownSignals(function, signal);
        Formula gain = system.feedthrough();
        LinearCombination direct = gain.is(0) ? LinearCombination.NONE : input.map(gain::times, place);
        TransferFunction lag = system.plus(TransferFunction.constant(gain), -1, place);
        if (lag.isZero()) {
            return direct;
        }
        int states = lag.order();
        for (LinearCombination.Term term : input.terms()) {
            states += term.derivation() instanceof Derivation.Response inner ? inner.states() : 0;
        }
        TransferFunction.requireRoom(states, place);
        return LinearCombination.of(new Derivation.Response(function, lag, input, states), place)
                .plus(direct, 1, place);
    }

    private static LinearCombination ownSignals(String function, Operand operand) {
        if (!(operand.value() instanceof LinearCombination signals)) {
            throw ProblemCode.WRONG_SIGNAL.failure(
                    operand.place(), function + " acts on a signal, and " + operand.quote() + " is none");
        }
        for (LinearCombination.Term term : signals.terms()) {
            if (!term.subsystem().isEmpty()) {
                throw ProblemCode.WRONG_SIGNAL.failure(
                        term.ownerPlace().through(term.place()),
                        function + " stands inside a subsystem, on its own signals; couple " + term.name()
                                + " to an input, and apply " + function + " to that input");
            }
            if (term.derivation() instanceof Derivation.Integral) {
                throw ProblemCode.WRONG_SIGNAL.failure(
                        term.place(), "integral(...) stands only as a term of a cost, and not inside " + function);
            }
        }
        return signals;
    }

    private static Formula[] coefficients(Operand operand) {
        RangedMatrix entries = operand.entries();
        Matrix matrix = entries.nominal();
        if (matrix.isEmpty() || (matrix.rows() > 1 && matrix.columns() > 1)) {
            throw ProblemCode.SHAPE_MISMATCH.failure(
                    operand.place(),
                    "the coefficients of a polynomial form a vector, but " + operand.quote() + " is " + matrix.shape());
        }
        return IntStream.range(0, matrix.rows())
                .boxed()
                .flatMap(i -> entries.row(i).stream())
                .toArray(Formula[]::new);
    }
}
