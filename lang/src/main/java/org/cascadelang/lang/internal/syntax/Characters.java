package org.cascadelang.lang.internal.syntax;

/** The classes of characters. */
public final class Characters {
    static final char UNICODE_MINUS = '\u2212';

    private Characters() {}

    /** Returns the character at an offset, or NUL outside the text. */
    static char at(String text, int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\0';
    }

    /** The same for the loops over all of a large file, which a string's own checks would slow several times. */
    static char at(char[] text, int offset) {
        return offset < text.length ? text[offset] : '\0';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isSign(char c) {
        return c == '-' || c == '+' || c == UNICODE_MINUS;
    }

    public static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** Returns whether it is white space within a line. */
    public static boolean isSpace(char c) {
        if (c < 0x80) {
            return c == ' ' || c == '\t' || c == '\f';
        }
        return c == '\uFEFF' || Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    static boolean beginsName(int c) {
        return c == '_' || Character.isLetter(c);
    }

    static boolean continuesName(int c) {
        if (c < 0x80) {
            return c == '_' || isDigit((char) c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
        }
        if (Character.isLetterOrDigit(c)) {
            return true;
        }
        int type = Character.getType(c);
        boolean subscript = c >= '\u2080' && c <= '\u2089';
        return subscript || type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    static int skipSpaces(String text, int from) {
        int end = from;
        while (isSpace(at(text, end))) {
            end++;
        }
        return end;
    }

    static int endOfLine(String text, int from) {
        int end = from;
        while (end < text.length() && !isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Returns whether only white space stands before this offset on its line. */
    static boolean beginsLine(String text, int offset) {
        int before = offset - 1;
        while (isSpace(at(text, before))) {
            before--;
        }
        return before < 0 || isLineEnd(text.charAt(before));
    }
}
