package org.cascadelang.lang.internal.compute;

import java.util.IdentityHashMap;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.frontend.Wording;

/** Writes values as the language reads them. */
public final class ValuePrinter {
    private static final int MOST_SHOWN = 8;
    private static final int DIGITS = 4;

    private ValuePrinter() {}

    public static String of(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number).replace(".0E", "e").replace('E', 'e');
    }

    /** Leaves out the rest of a large value. */
    public static String of(Value value) {
        if (value instanceof Value.Numbers numbers) {
            return of(numbers.matrix(), MOST_SHOWN);
        }
        if (value instanceof RangedMatrix ranged) {
            return of(ranged.nominal(), MOST_SHOWN, (i, j) -> of(ranged.get(i, j)));
        }
        if (value instanceof LinearCombination sum) {
            return of(sum, MOST_SHOWN, ValuePrinter::of);
        }
        return value instanceof Value.Text text ? '"' + text.text() + '"' : value.toString();
    }

    /** Writes every term. */
    public static String inFull(LinearCombination sum) {
        return of(sum, Integer.MAX_VALUE, ValuePrinter::spelling);
    }

    /** Writes the range of a formula to four digits. */
    static String of(Formula formula) {
        return formula.isConstant()
                ? of(formula.nominal())
                : "between(" + Wording.number(formula.lowerBound(), DIGITS) + ", "
                        + Wording.number(formula.upperBound(), DIGITS) + ", "
                        + Wording.number(formula.nominal(), DIGITS) + ")";
    }

    static String span(Formula formula) {
        return "from " + Wording.number(formula.lowerBound(), DIGITS) + " to "
                + Wording.number(formula.upperBound(), DIGITS);
    }

    /** Writes each step of a formula, so that no two are spelled alike. */
    static String spelling(Formula formula) {
        IdentityHashMap<Formula, String> names = new IdentityHashMap<>();
        StringJoiner steps = new StringJoiner("; ", "{", "}");
        for (Formula part : formula.parts()) {
            if (part.operands().isEmpty()) {
                names.put(part, part.parameter().map(UncertainParameter::name).orElseGet(() -> of(part.nominal())));
            } else {
                names.put(part, "$" + names.size());
                steps.add(names.get(part) + " = " + part.operator()
                        + part.operands().stream().map(names::get).toList());
            }
        }
        return formula.operands().isEmpty() ? String.valueOf(names.get(formula)) : steps.toString();
    }

    /** Writes at most this many rows and columns. */
    public static String of(Matrix matrix, int most) {
        return of(matrix, most, (i, j) -> of(matrix.get(i, j)));
    }

    private static String of(Matrix matrix, int most, BiFunction<Integer, Integer, String> entry) {
        if (matrix.rows() == 1 && matrix.columns() == 1) {
            return entry.apply(0, 0);
        }
        StringJoiner rows = new StringJoiner("; ", "[", matrix.rows() > most ? "; ...]" : "]");
        for (int i = 0; i < Math.min(most, matrix.rows()) && !matrix.isEmpty(); i++) {
            StringJoiner row = new StringJoiner(" ", "", matrix.columns() > most ? " ..." : "");
            for (int j = 0; j < Math.min(most, matrix.columns()); j++) {
                row.add(entry.apply(i, j));
            }
            rows.add(row.toString());
        }
        return rows.toString();
    }

    private static String of(LinearCombination sum, int most, Function<Formula, String> factors) {
        StringBuilder text = new StringBuilder();
        for (LinearCombination.Term term :
                sum.terms().subList(0, Math.min(most, sum.terms().size()))) {
            boolean isNegative = term.factor().nominal() < 0;
            Formula size = isNegative ? term.factor().negated() : term.factor();
            text.append(text.isEmpty() ? (isNegative ? "-" : "") : isNegative ? " - " : " + ")
                    .append(size.is(1) ? "" : factors.apply(size) + "*")
                    .append(term.name());
        }
        return text + (sum.terms().size() > most ? " + ..." : "");
    }
}
