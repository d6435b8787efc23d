package org.cascadelang.generator.internal.printing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.NamedConstant;
import org.cascadelang.generator.internal.program.NumberTable;
import org.cascadelang.generator.internal.program.Precision;

/** Numbers as Java and C spell them. Unlike {@link Double#toString}, the text is the same on every JDK. */
public final class NumberLiterals {
    private static final int REALS_IN_A_LINE = 4;
    private static final int INDICES_IN_A_LINE = 12;

    private NumberLiterals() {}

    /** Returns a literal of exactly the nearest number of this precision. */
    public static String real(double number, Precision precision) {
        boolean single = precision == Precision.SINGLE;
        double value = precision.constant(number);
        BigDecimal exact = new BigDecimal(value);
        int digits = single ? 6 : 15;
        BigDecimal rounded;
        do {
            rounded = exact.round(new MathContext(digits++, RoundingMode.HALF_EVEN));
        } while ((single ? Float.parseFloat(rounded.toString()) : rounded.doubleValue()) != value);
        rounded = rounded.stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent >= -4 && exponent < 10
                ? withPoint(rounded)
                : withPoint(rounded.movePointLeft(exponent).stripTrailingZeros()) + "e" + exponent;
        return single ? text + "f" : text;
    }

    private static String withPoint(BigDecimal number) {
        return number.toPlainString() + (number.scale() > 0 ? "" : ".0");
    }

    /** Returns the value of a constant. One that is not whole keeps all its digits. */
    public static String of(NamedConstant constant) {
        return constant.value() instanceof Expr.Real real
                ? real(real.value(), Precision.DOUBLE)
                : Integer.toString(((Expr.Whole) constant.value()).value());
    }

    /** Returns the lines between the braces of a table, with each label as the comment that a function makes of it. */
    public static String entries(NumberTable table, Precision precision, UnaryOperator<String> comment) {
        List<String> lines = new ArrayList<>();
        int perLine = table.holdsIndices() ? INDICES_IN_A_LINE : REALS_IN_A_LINE;
        for (NumberTable.Section section : table.sections()) {
            if (!section.label().isEmpty()) {
                lines.add(comment.apply(section.label()));
            }
            List<Double> values = section.values();
            for (int start = 0; start < values.size(); start += perLine) {
                lines.add(values.subList(start, Math.min(values.size(), start + perLine)).stream()
                        .map(value ->
                                table.holdsIndices() ? Integer.toString(value.intValue()) : real(value, precision))
                        .collect(Collectors.joining(", ", "", ",")));
            }
        }
        return String.join("\n", lines);
    }
}
