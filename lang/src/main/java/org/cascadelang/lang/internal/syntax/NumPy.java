package org.cascadelang.lang.internal.syntax;

import java.util.Set;

/** What NumPy prints around its numbers. */
public final class NumPy {
    public static final String TYPE_ARGUMENT = "dtype";

    private static final Set<String> WRAPPERS = Set.of("array", "matrix", "float64");

    private NumPy() {}

    /** Returns whether a call of this function changes nothing. */
    public static boolean isWrapper(String function) {
        return WRAPPERS.contains(withoutModule(function));
    }

    /** Returns {@code eye} for {@code np.eye}. */
    public static String withoutModule(String function) {
        return function.substring(function.indexOf('.') + 1);
    }
}
