package org.cascadelang.lang.frontend.source;

import java.util.List;
import java.util.stream.Collectors;

/** A quick fix: one replacement in the file that was evaluated. An empty location inserts. */
public record Fix(String title, Location location, String replacement) {
    /** Offers another spelling. */
    public static Fix changeTo(Location location, String replacement) {
        return new Fix("Change to " + replacement, location, replacement);
    }

    /** Adds statements at the end of a block, which reaches from brace to brace, in the block's layout. */
    public static Fix appendTo(Location block, String title, List<String> statements) {
        SourceText file = block.file();
        int brace = block.end() - 1;
        int lineStart = file.lineStart(file.line(brace));
        String margin = file.text().substring(lineStart, brace);
        if (!margin.isBlank()) {
            return new Fix(title, file.at(brace, brace), " " + String.join("  ", statements) + " ");
        }
        String lines = statements.stream()
                .map(line -> margin + "    " + line + file.lineEnd())
                .collect(Collectors.joining());
        return new Fix(title, file.at(lineStart, lineStart), lines);
    }
}
