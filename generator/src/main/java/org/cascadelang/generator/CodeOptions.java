package org.cascadelang.generator;

import java.util.Optional;

/**
 * What kind of code is generated. Start from {@link #DEFAULT}.
 *
 * @param target the language
 * @param packageName the Java package, or the prefix of all names in C; by default made from the network's name
 * @param singlePrecision whether to compute in {@code float}, which is for C
 * @param selfTest whether to add a program that compares the compiled controllers with recorded outputs
 */
public record CodeOptions(Target target, Optional<String> packageName, boolean singlePrecision, boolean selfTest) {
    /** Java in the default package. */
    public static final CodeOptions DEFAULT = of(Target.JAVA);

    /**
     * Checks that the target can do as asked.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public CodeOptions {
        packageName.ifPresent(target.language()::requirePackage);
        if (singlePrecision && !target.language().hasSinglePrecision()) {
            throw new IllegalArgumentException("Single precision is for the target c, not " + target.keyword() + ".");
        }
    }

    /** Returns the defaults of a target. */
    public static CodeOptions of(Target target) {
        return new CodeOptions(target, Optional.empty(), false, false);
    }

    /** Returns a copy with this package or prefix. */
    public CodeOptions withPackage(String name) {
        return new CodeOptions(target, Optional.of(name), singlePrecision, selfTest);
    }

    /** Returns a copy that computes in {@code float}, or in {@code double}. */
    public CodeOptions withSinglePrecision(boolean single) {
        return new CodeOptions(target, packageName, single, selfTest);
    }

    /** Returns a copy with or without the self-test. */
    public CodeOptions withSelfTest(boolean wanted) {
        return new CodeOptions(target, packageName, singlePrecision, wanted);
    }
}
