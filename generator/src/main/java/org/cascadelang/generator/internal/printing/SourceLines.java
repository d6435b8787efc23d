package org.cascadelang.generator.internal.printing;

import java.util.List;
import java.util.stream.Collectors;

/** Breaks comments and lists into lines, alike for Java and C. */
public final class SourceLines {
    /** Leaves room for the indentation of a method's body. */
    static final int WIDTH = 100;

    static final String CONTINUED = "\n        ";

    private SourceLines() {}

    /** Returns a documentation comment of lines that are safe already. Long ones are wrapped. */
    public static String documentation(List<String> lines) {
        if (lines.size() == 1 && lines.get(0).length() < WIDTH) {
            return "/** " + lines.get(0) + " */";
        }
        return lines.stream().map(SourceLines::wrapped).collect(Collectors.joining("\n", "/**\n", "\n */"));
    }

    private static String wrapped(String text) {
        String continued = text.startsWith("@") ? "\n *    " : "\n *";
        StringBuilder lines = new StringBuilder(" *");
        int lineStart = 0;
        for (String word : text.split(" ", -1)) {
            if (lines.length() - lineStart + word.length() >= WIDTH) {
                lineStart = lines.length() + 1;
                lines.append(continued);
            }
            lines.append(' ').append(word);
        }
        return lines.toString();
    }

    /** Returns {@code head(first, second)}, on several lines if it is long. */
    public static String parenthesised(String head, List<String> items) {
        StringBuilder text = new StringBuilder(head).append('(');
        int lineStart = 0;
        for (int i = 0; i < items.size(); i++) {
            text.append(i == 0 ? "" : ",");
            if (text.length() - lineStart + items.get(i).length() >= WIDTH) {
                lineStart = text.length() + 1;
                text.append(CONTINUED);
            } else if (i > 0) {
                text.append(' ');
            }
            text.append(items.get(i));
        }
        return text.append(')').toString();
    }
}
