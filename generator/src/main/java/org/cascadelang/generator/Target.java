package org.cascadelang.generator;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.cascadelang.generator.internal.controllers.JavaTarget;

/** A language in which controllers are generated. */
public enum Target {
    /** Java 8 and newer, in the folder of its package. */
    JAVA("java", new JavaTarget());

    private final String keyword;

    @SuppressWarnings("ImmutableEnumChecker") // A language has no fields.
    private final JavaTarget language;

    Target(String keyword, JavaTarget language) {
        this.keyword = keyword;
        this.language = language;
    }

    /**
     * Returns the target that has this keyword, in any case.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Target of(String keyword) {
        return Arrays.stream(values())
                .filter(target -> target.keyword.equalsIgnoreCase(keyword))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no target '" + keyword + "'. Choose "
                        + Arrays.stream(values()).map(Target::keyword).collect(Collectors.joining(" or ")) + "."));
    }

    /** Returns the word for it in options and settings. */
    public String keyword() {
        return keyword;
    }

    JavaTarget language() {
        return language;
    }
}
