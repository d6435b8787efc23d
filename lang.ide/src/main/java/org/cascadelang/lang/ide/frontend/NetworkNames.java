package org.cascadelang.lang.ide.frontend;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names a new network after its file. */
public final class NetworkNames {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Nd}]+");

    private NetworkNames() {}

    /**
     * Makes {@code WaterPlant} of {@code water-plant.cascade}. The capital also keeps it clear of the reserved words.
     * Empty if the file's name has no letter or digit.
     */
    public static Optional<String> ofFile(String fileName) {
        String words = WORD.matcher(fileName.replaceFirst("\\.cascade$", ""))
                .results()
                .map(word -> word.group())
                .map(word -> Character.toString(Character.toUpperCase(word.codePointAt(0)))
                        + word.substring(word.offsetByCodePoints(0, 1)))
                .collect(Collectors.joining());
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(Character.isLetter(words.codePointAt(0)) ? words : "Network" + words);
    }
}
