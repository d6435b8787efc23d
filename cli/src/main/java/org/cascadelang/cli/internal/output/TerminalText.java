package org.cascadelang.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.frontend.Wording;

/** Small pieces of text for people. */
public final class TerminalText {

    private static final int MOST_NAMED = 12;

    private TerminalText() {}

    /** Returns the delays of a design, to follow its period; nothing if it has none. */
    public static String delays(Design design) {
        List<String> delays = new ArrayList<>();
        if (design.delay() > 0) {
            delays.add("a delay of " + Wording.number(design.delay()));
        }
        if (design.linkDelay() > 0) {
            delays.add("a link delay of " + Wording.number(design.linkDelay()));
        }
        return delays.isEmpty() ? "" : " with " + String.join(" and ", delays);
    }

    /** Lists a few names, or the first of many. */
    public static String some(List<String> names) {
        return Wording.firstOf(names, MOST_NAMED);
    }

    /** Returns the text without control characters, with which a file could drive the terminal. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.chars().forEach(c -> safe.append(c == '\t' ? ' ' : Character.isISOControl(c) ? '?' : (char) c));
        return safe.toString();
    }

    /** Returns how many columns of a terminal the text takes. */
    static int width(String text) {
        return text.codePoints().map(TerminalText::width).sum();
    }

    static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - width(text)));
    }

    private static int width(int c) {
        if (c < 0x300) {
            return 1;
        }
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
            default -> 1;
        };
    }
}
