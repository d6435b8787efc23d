package org.cascadelang.generator.internal.controllers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers and users' text as they may stand in Java source. */
final class JavaText {
    private static final String HARMLESS_PUNCTUATION = " _[](),.:;=+-%'";
    private static final int COMMENT_WIDTH = 100;

    private JavaText() {}

    /** Returns a literal of exactly this double. Unlike {@link Double#toString}, it is the same on every JDK. */
    static String literal(double value) {
        BigDecimal exact = new BigDecimal(value);
        int digits = 15;
        BigDecimal rounded;
        do {
            rounded = exact.round(new MathContext(digits++, RoundingMode.HALF_EVEN));
        } while (rounded.doubleValue() != value);
        rounded = rounded.stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 10
                ? withPoint(rounded)
                : withPoint(rounded.movePointLeft(exponent).stripTrailingZeros()) + "e" + exponent;
    }

    private static String withPoint(BigDecimal number) {
        return number.toPlainString() + (number.scale() > 0 ? "" : ".0");
    }

    /** Returns the literals as arguments, four to a line. */
    static String literals(double[] values) {
        return IntStream.iterate(0, start -> start < values.length, start -> start + 4)
                .mapToObj(start -> Arrays.stream(values, start, Math.min(values.length, start + 4))
                        .mapToObj(JavaText::literal)
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining(",\n"));
    }

    /** Returns {@code "+ 2.0"} or {@code "- 2.0"}. */
    static String signed(double value) {
        return (value < 0 ? "- " : "+ ") + literal(Math.abs(value));
    }

    /** Returns text that cannot end a comment, start a Unicode escape or a tag, or leave ASCII. */
    static String comment(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ((c < 0x80 && Character.isLetterOrDigit(c)) || HARMLESS_PUNCTUATION.indexOf(c) >= 0) {
                safe.appendCodePoint(c);
            } else if (Character.isISOControl(c)) {
                safe.append(' ');
            } else {
                safe.append("&#").append(c).append(';');
            }
        });
        return safe.toString();
    }

    /** Returns text that is safe already as lines of a Javadoc comment, of which all but the first are indented. */
    static String javadoc(String text, int indent) {
        StringBuilder lines = new StringBuilder(" *");
        int lineStart = 0;
        for (String word : text.split(" ", -1)) {
            if (lines.length() - lineStart + word.length() >= COMMENT_WIDTH) {
                lineStart = lines.length() + 1;
                lines.append("\n *").append(" ".repeat(indent));
            }
            lines.append(' ').append(word);
        }
        return lines.toString();
    }

    static String commentList(List<String> names) {
        return comment(String.join(", ", names));
    }

    /** Returns an array index: the variable that holds an offset, plus a constant. */
    static String index(String offset, int constant) {
        return constant == 0 ? offset : offset + " + " + constant;
    }
}
