package org.cascadelang.generator.internal.javatarget;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.generator.internal.printing.SourceLines;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.Routine;

/** Users' text as it may stand in Java source. */
final class JavaText {
    private static final String HARMLESS_PUNCTUATION = " _[](),.:;=+-/%'";

    private JavaText() {}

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

    static String lineComment(String text) {
        return "// " + comment(text);
    }

    static String javadoc(String text) {
        return SourceLines.documentation(List.of(comment(text)));
    }

    static String javadoc(ControllerUnit unit) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : unit.description()) {
            lines.addAll(lines.isEmpty() ? List.of(comment(paragraph)) : List.of("", "<p>" + comment(paragraph)));
        }
        if (!unit.listing().isEmpty()) {
            lines.addAll(List.of("", "<pre>"));
            unit.listing().forEach(line -> lines.add(comment(line)));
            lines.add("</pre>");
        }
        return SourceLines.documentation(lines);
    }

    static String javadoc(Routine routine) {
        List<String> lines = new ArrayList<>(List.of(comment(routine.summary())));
        if (routine.isPublic() && !routine.parameters().isEmpty()) {
            lines.add("");
            routine.parameters().forEach(each -> lines.add("@param " + each.name() + " " + comment(each.meaning())));
            if (routine.hasResult()) {
                lines.add("@return " + comment(routine.result()));
            }
            lines.add("@throws IllegalArgumentException if an array has the wrong length");
        }
        return SourceLines.documentation(lines);
    }
}
