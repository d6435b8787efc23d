package org.cascadelang.lang.ide.frontend;

import java.util.regex.Pattern;

/**
 * A bundled file to start from.
 *
 * @param name its file name without {@code .cascade}
 * @param description the first sentence of its opening comment
 * @param text its content
 */
public record Example(String name, String description, String text) {
    /** Only the header. */
    public static final Example BLANK =
            new Example("blank", "Only the header, for a network of your own.", "cascade Blank\n\n");

    private static final Pattern HEADER = Pattern.compile("(?m)^cascade \\S+");

    /** Returns the text with its cascade named after a file, so that two copies do not share their controllers. */
    public String textFor(String fileName) {
        return NetworkNames.ofFile(fileName)
                .map(network -> HEADER.matcher(text).replaceFirst("cascade " + network))
                .orElse(text);
    }
}
