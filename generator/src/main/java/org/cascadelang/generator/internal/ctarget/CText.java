package org.cascadelang.generator.internal.ctarget;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cascadelang.generator.internal.printing.NumberLiterals;
import org.cascadelang.generator.internal.printing.RoutinePrinter;
import org.cascadelang.generator.internal.printing.SourceLines;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.NumberTable;
import org.cascadelang.generator.internal.program.Precision;

/** Users' text and tables as they may stand in C source. */
final class CText {
    /** These could end or start a comment, continue a line, form a trigraph, or start a tag of Doxygen. */
    private static final String HARMFUL = "*\\?@";

    private CText() {}

    /** Returns text in ASCII that is harmless in any comment. */
    static String comment(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c)) {
                safe.append(' ');
            } else if (c < 0x80 && HARMFUL.indexOf(c) < 0) {
                safe.appendCodePoint(c);
            } else {
                safe.append(String.format(Locale.ROOT, "<U+%04X>", c));
            }
        });
        return safe.toString();
    }

    static String lineComment(String text) {
        return "// " + comment(text);
    }

    static String documentation(String text) {
        return SourceLines.documentation(List.of(comment(text)));
    }

    static String documentation(ControllerUnit unit) {
        List<String> lines = new ArrayList<>();
        unit.description().forEach(paragraph -> lines.addAll(List.of(comment(paragraph), "")));
        unit.listing().forEach(line -> lines.add(comment(line)));
        return SourceLines.documentation(unit.listing().isEmpty() ? lines.subList(0, lines.size() - 1) : lines);
    }

    static String table(String name, NumberTable table, Precision precision) {
        String type = table.holdsIndices() ? "int" : RoutinePrinter.realType(precision);
        return documentation(table.meaning()) + "\nstatic const " + type + " " + name + "[" + table.size() + "] = {\n"
                + NumberLiterals.entries(table, precision, CText::lineComment).indent(4) + "};";
    }
}
