package org.cascadelang.lang.internal.compute;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.syntax.Numerals;

/** Guesses from a literal's text why it has more or fewer entries than were meant. */
public final class EntryCountHints {
    private static final int LONGEST_READ = 10_000;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\w.,])\\d+,\\d+(?![\\d.]|,\\d)");
    private static final Pattern SPLITTING_SIGN =
            Pattern.compile("[\\w)]\\h+[-+\u2212][\\p{L}(]|[\\p{L})]\\h+[-+\u2212][\\d.]|,.*\\d\\h+[-+\u2212][\\d.]");
    private static final Pattern JOINING_SIGN = Pattern.compile("\\d(?:\\h+[-\u2212]\\h+|[-\u2212])[\\d.]");

    private EntryCountHints() {}

    /** Returns a clause to append, or an empty string. So do the other methods. */
    public static String ofDecimalComma(Location literal) {
        String text = textOf(literal);
        Matcher comma = DECIMAL_COMMA.matcher(text);
        return comma.find() && !text.contains(".")
                ? "; if " + comma.group() + " has a decimal comma, write "
                        + comma.group().replace(',', '.')
                : "";
    }

    public static String ofSurplus(Location literal) {
        String comma = ofDecimalComma(literal);
        return comma.isEmpty() && SPLITTING_SIGN.matcher(textOf(literal)).find()
                ? "; a sign with a space before it and none after it begins a new entry, so write a - b or a-b"
                : comma;
    }

    public static String ofShortage(Location literal) {
        return JOINING_SIGN.matcher(textOf(literal)).find() ? "; 1 - 2 and 1-2 are one entry, and 1 -2 is two" : "";
    }

    /** Returns whether a difference of numbers looks like a row or column that was pasted without its brackets. */
    public static boolean lacksBrackets(Location value) {
        List<String> words =
                Pattern.compile("\\s+").splitAsStream(textOf(value)).toList();
        return words.size() > 1 && words.stream().allMatch(Numerals::isNumber);
    }

    private static String textOf(Location place) {
        String text = place.file().text().substring(place.start(), Math.min(place.end(), place.start() + LONGEST_READ));
        return text.replaceAll("\\w+\\([^()]*\\)|\\w+\\[[^\\[\\]]*]", "f");
    }
}
