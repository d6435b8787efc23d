package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.internal.syntax.Characters.at;
import static org.cascadelang.lang.internal.syntax.Characters.isDigit;

import com.fasterxml.jackson.core.io.NumberInput;

/** Numbers as they are written. */
public final class Numerals {
    private Numerals() {}

    /** Returns where the unsigned number at this offset ends; without one, the offset itself. */
    static int end(char[] text, int start) {
        int end = digits(text, start);
        if (at(text, end) == '.' && !takesTheDot(at(text, end + 1))) {
            int fraction = digits(text, end + 1);
            end = end > start || fraction > end + 1 ? fraction : start;
        }
        if (end > start && (at(text, end) == 'e' || at(text, end) == 'E')) {
            int exponent = Characters.isSign(at(text, end + 1)) ? end + 2 : end + 1;
            end = isDigit(at(text, exponent)) ? digits(text, exponent) : end;
        }
        return end;
    }

    private static boolean takesTheDot(char next) {
        return next == '.' || next == '*' || next == '/' || next == '^';
    }

    /** Returns whether the whole text is one number, with or without a sign. */
    public static boolean isNumber(String text) {
        int start = Characters.isSign(at(text, 0)) ? 1 : 0;
        return text.length() > start && end(text.toCharArray(), start) == text.length();
    }

    /** Returns the nearest double; or NaN if the number is too large, or so small that it would read as zero. */
    public static double value(String numeral) {
        return value(numeral.toCharArray(), 0, numeral.length());
    }

    static double value(char[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (text[i] == Characters.UNICODE_MINUS) {
                return value(new String(text, start, end - start).replace(Characters.UNICODE_MINUS, '-'));
            }
        }
        // It gives the same bits as the JDK's parser, which takes several times as long on 17 digits.
        double value = NumberInput.parseDouble(text, start, end - start, true);
        return Double.isInfinite(value) || (value == 0 && hasNonZeroDigit(text, start, end)) ? Double.NaN : value;
    }

    private static boolean hasNonZeroDigit(char[] text, int start, int end) {
        for (int i = start; i < end && text[i] != 'e' && text[i] != 'E'; i++) {
            if (isDigit(text[i]) && text[i] != '0') {
                return true;
            }
        }
        return false;
    }

    private static int digits(char[] text, int from) {
        int end = from;
        while (end < text.length && isDigit(text[end])) {
            end++;
        }
        return end;
    }
}
