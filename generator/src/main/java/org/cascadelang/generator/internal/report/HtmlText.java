package org.cascadelang.generator.internal.report;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.Locale;
import org.cascadelang.core.frontend.Wording;

/** Names and numbers as the page shows them. */
final class HtmlText {
    private static final int LISTED = 12;

    private HtmlText() {}

    /** Keeps any text from becoming markup. */
    static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }

    static String number(double value) {
        return number(value, 4);
    }

    static String number(double value, int digits) {
        return Wording.number(value, digits).replace('-', '−');
    }

    /** Gives the numbers in a text true minus signs, at which no line breaks. */
    static String signed(String text) {
        return text.replaceAll("(?<![\\w\\[,])-(?=\\d)|(?<=\\de)-", "−");
    }

    /** Rounds a proved bound so that it still holds. */
    static String lowerBound(double value) {
        return Wording.lowerBound(value).replace('-', '−');
    }

    static String upperBound(double value) {
        return Wording.upperBound(value).replace('-', '−');
    }

    /** Returns a coordinate to a tenth of a pixel. */
    static String pixels(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    static String point(double x, double y) {
        return pixels(x) + " " + pixels(y);
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Cuts the middle out of a long name, since names in a network tend to differ at their ends. */
    static String shortened(String name, int length) {
        int size = name.codePointCount(0, name.length());
        if (size <= length) {
            return name;
        }
        return name.substring(0, name.offsetByCodePoints(0, (length - 1) / 2))
                + "…"
                + name.substring(name.offsetByCodePoints(0, size - length / 2));
    }

    static String list(List<String> names) {
        return names.size() <= LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, LISTED)) + " and " + count(names.size() - LISTED) + " more";
    }
}
