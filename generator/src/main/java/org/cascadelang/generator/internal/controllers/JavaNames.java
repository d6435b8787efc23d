package org.cascadelang.generator.internal.controllers;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns users' names into ASCII identifiers that differ within one scope, even on a disk that ignores case. */
final class JavaNames {
    private static final Set<String> KEYWORDS = Set.of(("_ abstract assert boolean break byte case catch char class"
                    + " const continue default do double else enum extends false final finally float for goto if"
                    + " implements import instanceof int interface long native new null package private protected"
                    + " public return short static strictfp super switch synchronized this throw throws transient"
                    + " true try void volatile while yield")
            .split(" "));
    private static final String[] GREEK = ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi"
                    + " omicron pi rho sigma sigma tau upsilon phi chi psi omega")
            .split(" ");
    private static final Pattern PACKAGE_PART = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    /** Leaves room for suffixes within the 255 bytes of a file name. */
    private static final int LONGEST = 100;

    private final boolean ignoreCase;
    private final Map<String, Integer> uses = new HashMap<>();

    private JavaNames(boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
    }

    static JavaNames forFiles() {
        return new JavaNames(true);
    }

    static JavaNames forVariables() {
        return new JavaNames(false);
    }

    /** Returns the identifier, with a number added if it is taken. Earlier claims never change. */
    String claim(String identifier) {
        int use = uses.merge(ignoreCase ? identifier.toLowerCase(Locale.ROOT) : identifier, 1, Integer::sum);
        return use == 1 ? identifier : claim(identifier + "_" + use);
    }

    /** Returns the start of a class name: {@code cell[3]} gives {@code Cell3}. */
    static String type(String name) {
        return capitalised(ascii(name));
    }

    static String variable(String name) {
        String ascii = ascii(name);
        return KEYWORDS.contains(ascii) ? ascii + "0" : ascii;
    }

    static String defaultPackage(String name) {
        String lower = ascii(name).toLowerCase(Locale.ROOT);
        return isPackage(lower) ? lower : lower + "_";
    }

    static boolean isPackage(String name) {
        String[] parts = name.split("\\.", -1);
        // The JVM refuses to load users' classes under "java".
        return !parts[0].equals("java")
                && Arrays.stream(parts)
                        .allMatch(part -> PACKAGE_PART.matcher(part).matches() && !KEYWORDS.contains(part));
    }

    private static String ascii(String name) {
        StringBuilder text = new StringBuilder();
        boolean parted = false;
        for (int c :
                Normalizer.normalize(name, Normalizer.Form.NFKD).codePoints().toArray()) {
            String spelling = spell(c);
            if (spelling.isEmpty()) {
                parted |= Character.getType(c) != Character.NON_SPACING_MARK;
                continue;
            }
            // Only digits need a separator: s1[1] and s[11] must differ.
            if (parted && !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1))) {
                text.append('_');
            }
            text.append(spelling);
            parted = false;
        }
        if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
            text.insert(0, 'n');
        }
        return text.length() <= LONGEST
                ? text.toString()
                : text.substring(0, LONGEST) + "_" + Integer.toHexString(name.hashCode());
    }

    private static String spell(int c) {
        if (c < 0x80) {
            return Character.isLetterOrDigit(c) || c == '_' ? Character.toString(c) : c == '-' ? "Minus" : "";
        }
        int lower = Character.toLowerCase(c);
        if (lower >= 'α' && lower <= 'ω') {
            return c == lower ? GREEK[lower - 'α'] : capitalised(GREEK[lower - 'α']);
        }
        if (lower == 'ß') {
            return "ss";
        }
        return Character.isLetterOrDigit(c) ? "U" + Integer.toHexString(c).toUpperCase(Locale.ROOT) : "";
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
