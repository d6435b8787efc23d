package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.internal.syntax.Characters.at;
import static org.cascadelang.lang.internal.syntax.Characters.isDigit;

import com.fasterxml.jackson.core.io.NumberInput;

/** Numbers as they are written. */
public final class Numerals {
    private Numerals() {}

    /** Returns where the unsigned number at this offset ends; without one, the offset itself. */
    static int end(String text, int start) {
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
        return text.length() > start && end(text, start) == text.length();
    }

    /** Returns the nearest double; or NaN if the number is too large, or so small that it would read as zero. */
    public static double value(String numeral) {
        // It gives the same bits as the JDK's parser, which takes several times as long on 17 digits.
        double value = NumberInput.parseDouble(numeral.replace(Characters.UNICODE_MINUS, '-'), true);
        return Double.isInfinite(value) || (value == 0 && hasNonZeroDigit(numeral)) ? Double.NaN : value;
    }

    private static boolean hasNonZeroDigit(String numeral) {
        for (int i = 0; i < numeral.length() && Character.toLowerCase(numeral.charAt(i)) != 'e'; i++) {
            if (isDigit(numeral.charAt(i)) && numeral.charAt(i) != '0') {
                return true;
            }
        }
        return false;
    }

    private static int digits(String text, int from) {
        int end = from;
        while (isDigit(at(text, end))) {
            end++;
        }
        return end;
    }
}
