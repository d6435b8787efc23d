package org.cascadelang.generator.internal.program;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns users' names into ASCII identifiers that every target accepts, and that differ within one scope. */
public final class Identifiers {
    /** The words that Java reserves. */
    public static final Set<String> JAVA_KEYWORDS = Set.of(("_ abstract assert boolean break byte case catch char class"
                    + " const continue default do double else enum extends false final finally float for goto if"
                    + " implements import instanceof int interface long native new null package private protected"
                    + " public return short static strictfp super switch synchronized this throw throws transient"
                    + " true try void volatile while yield")
            .split(" "));

    /** Those of C up to C23, and the macros that compilers and the headers in use define in lower case. */
    private static final Set<String> C_KEYWORDS = Set.of(("alignas alignof asm auto bool constexpr extern i386 inline"
                    + " linux mips nullptr register restrict signed sizeof static_assert struct sun thread_local typedef"
                    + " typeof typeof_unqual union unix unsigned")
            .split(" "));

    /** What C reserves, and what may be a macro of float.h, of a compiler or of a generated header. */
    private static final Pattern C_RESERVED = Pattern.compile(
            "_[A-Z_].*|(FLT|DBL|LDBL|DEC)\\d*X?_.*|DECIMAL_DIG|INFINITY|NAN|AVR|WIN\\d+|[A-Z\\d_]+_CONTROLLERS?_.*");

    private static final String[] GREEK = ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi"
                    + " omicron pi rho sigma sigma tau upsilon phi chi psi omega")
            .split(" ");

    /** Leaves room for suffixes within the 255 bytes of a file name. */
    private static final int LONGEST = 100;

    private final boolean ignoreCase;
    private final Map<String, Integer> uses = new HashMap<>();

    private Identifiers(boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
    }

    /** Returns a scope whose names differ even on a disk that ignores case. */
    public static Identifiers forFiles() {
        return new Identifiers(true);
    }

    /** Returns a scope in which case matters. */
    public static Identifiers forVariables() {
        return new Identifiers(false);
    }

    /** Returns the identifier, with a number added if it is taken. Earlier claims never change. */
    public String claim(String identifier) {
        int use = uses.merge(ignoreCase ? identifier.toLowerCase(Locale.ROOT) : identifier, 1, Integer::sum);
        return use == 1 ? identifier : claim(identifier + "_" + use);
    }

    /** Returns the start of a class name: {@code cell[3]} gives {@code Cell3}. */
    public static String type(String name) {
        return capitalised(ascii(name));
    }

    /** Returns a name for a local variable. */
    public static String variable(String name) {
        String ascii = ascii(name);
        if (C_RESERVED.matcher(ascii).matches()) {
            return "v" + ascii;
        }
        return JAVA_KEYWORDS.contains(ascii) || C_KEYWORDS.contains(ascii) ? ascii + "0" : ascii;
    }

    /** Returns the name in letters, digits and underscores, not starting with a digit. */
    public static String ascii(String name) {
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
