package org.cascadelang.generator;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.cascadelang.generator.internal.ctarget.CTarget;
import org.cascadelang.generator.internal.javatarget.JavaTarget;
import org.cascadelang.generator.internal.printing.TargetLanguage;

/** A language in which controllers are generated. */
public enum Target {
    /** Java 8 and newer, in the folder of its package. */
    JAVA("java", new JavaTarget()),
    /** C99 without a heap or a library, straight in the chosen folder. */
    C("c", new CTarget());

    private final String keyword;

    @SuppressWarnings("ImmutableEnumChecker") // A language has no fields.
    private final TargetLanguage language;

    Target(String keyword, TargetLanguage language) {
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

    TargetLanguage language() {
        return language;
    }
}
