package org.cascadelang.lang.internal.syntax;

import static org.cascadelang.lang.internal.syntax.Characters.at;
import static org.cascadelang.lang.internal.syntax.Characters.endOfLine;
import static org.cascadelang.lang.internal.syntax.Characters.skipSpaces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.TokenKind.Group;
import org.jspecify.annotations.Nullable;

/** Cuts a text into words, numbers, symbols and comments, without regard to their context. */
final class Scanner {
    private static final Map<String, TokenKind> WORDS = new HashMap<>();
    /** By their first character, the longest first. */
    private static final Map<Character, List<TokenKind>> SYMBOLS = new HashMap<>();

    static {
        for (TokenKind kind : TokenKind.values()) {
            if (kind.group() == Group.RESERVED_WORD || kind.group() == Group.STATEMENT_WORD) {
                WORDS.put(kind.spelling(), kind);
            } else if (kind.group() == Group.OPERATOR
                    || (kind.group() == Group.PUNCTUATION && kind != TokenKind.OPEN_INDEX)) {
                List<TokenKind> kinds = SYMBOLS.computeIfAbsent(kind.spelling().charAt(0), first -> new ArrayList<>());
                kinds.add(kind.spelling().length() > 1 ? 0 : kinds.size(), kind);
            }
        }
        SYMBOLS.put(Characters.UNICODE_MINUS, List.of(TokenKind.MINUS));
    }

    private final String text;
    private final char[] characters;
    private int end;

    Scanner(String text) {
        this.text = text;
        characters = text.toCharArray();
    }

    /** Returns the end of the long row of plain numbers that begins at this offset, or -1. */
    int endOfRow(int start) {
        return NumberGridToken.endOfRow(characters, start);
    }

    /** Returns the bracket of plain numbers that opens at this offset, if there is one. */
    @Nullable
    NumberGridToken grid(int open, boolean multiline) {
        return NumberGridToken.scan(characters, open, multiline, null);
    }

    /** Returns where the token that was last scanned ends. */
    int end() {
        return end;
    }

    TokenKind scan(int start) {
        char c = text.charAt(start);
        if (Characters.isSpace(c)) {
            return upTo(skipSpaces(text, start), TokenKind.SPACE);
        }
        if (Characters.isLineEnd(c)) {
            return upTo(start + (text.startsWith("\r\n", start) ? 2 : 1), TokenKind.LINE_END);
        }
        if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(at(text, start + 1)))) {
            return number(start);
        }
        if (Characters.beginsName(text.codePointAt(start))) {
            return word(start);
        }
        if (c == '"') {
            return string(start);
        }
        if (c == '%' && isAlone("%{", start)) {
            return matlabBlock(start);
        }
        if (c == '%' || c == '#' || text.startsWith("//", start)) {
            return upTo(endOfLine(text, start), TokenKind.LINE_COMMENT);
        }
        if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return close < 0 ? upTo(text.length(), TokenKind.INVALID) : upTo(close + 2, TokenKind.BLOCK_COMMENT);
        }
        return text.startsWith("...", start) ? dots(start) : symbol(start);
    }

    private TokenKind number(int start) {
        end = Numerals.end(characters, start);
        // 2a, 1e and 1.5.3 must not pass for two tokens.
        boolean runsOn = at(text, end) == '.' && Characters.isDigit(at(text, end + 1));
        int tail = endOfName(runsOn ? end + 1 : end);
        return tail > end ? upTo(tail, TokenKind.INVALID) : TokenKind.NUMBER;
    }

    private TokenKind word(int start) {
        end = endOfName(start);
        String word = text.substring(start, end);
        if (at(text, end) == '.' && (word.equals("np") || word.equals("numpy"))) {
            int call = endOfName(end + 1);
            end = call > end + 1 && at(text, call) == '(' ? call : end;
        }
        return WORDS.getOrDefault(word, TokenKind.NAME);
    }

    private int endOfName(int from) {
        int offset = from;
        while (offset < text.length() && Characters.continuesName(text.codePointAt(offset))) {
            offset += Character.charCount(text.codePointAt(offset));
        }
        return offset;
    }

    private TokenKind string(int start) {
        int close = start + 1;
        while (close < text.length() && text.charAt(close) != '"' && !Characters.isLineEnd(text.charAt(close))) {
            close++;
        }
        return at(text, close) == '"' ? upTo(close + 1, TokenKind.STRING) : upTo(close, TokenKind.INVALID);
    }

    private TokenKind matlabBlock(int start) {
        int depth = 0;
        for (int line = start; line < text.length(); line = skipSpaces(text, endOfLine(text, line) + 1)) {
            if (isAlone("%{", line)) {
                depth++;
            } else if (isAlone("%}", line) && --depth == 0) {
                return upTo(line + 2, TokenKind.BLOCK_COMMENT);
            }
        }
        return upTo(text.length(), TokenKind.INVALID);
    }

    private boolean isAlone(String mark, int start) {
        if (!text.startsWith(mark, start) || !Characters.beginsLine(text, start)) {
            return false;
        }
        int after = skipSpaces(text, start + mark.length());
        return after == text.length() || Characters.isLineEnd(text.charAt(after));
    }

    /** MATLAB ignores what follows the dots. Where that is more of a matrix, they are NumPy's mark for left-out entries. */
    private TokenKind dots(int start) {
        int lineEnd = endOfLine(text, start);
        String rest = text.substring(start + 3, lineEnd);
        boolean moreEntries = !rest.isBlank()
                && rest.chars().noneMatch(c -> c == '%' || c == '#' || c == '/')
                && holdsOnlyEntries(rest);
        boolean isRange = Characters.continuesName(at(text, start - 1)) && Characters.continuesName(at(rest, 0));
        return moreEntries || isRange || rest.startsWith(",") || standsForRows(start, rest)
                ? upTo(start + 3, TokenKind.INVALID)
                : upTo(lineEnd, TokenKind.CONTINUATION);
    }

    /** Returns whether the dots are alone on a line between two bracketed rows, where they would continue nothing. */
    private boolean standsForRows(int start, String rest) {
        int before = start - 1;
        while (Characters.isSpace(at(text, before)) || Characters.isLineEnd(at(text, before))) {
            before--;
        }
        return rest.isBlank() && Characters.beginsLine(text, start) && at(text, before) == ']';
    }

    private static boolean holdsOnlyEntries(String rest) {
        String entries = rest.stripLeading();
        int end = 0;
        while (end < entries.length() && "0123456789.eE+-\u2212,; \t".indexOf(entries.charAt(end)) >= 0) {
            end++;
        }
        return end == entries.length() || entries.charAt(end) == ']';
    }

    private TokenKind symbol(int start) {
        char first = text.charAt(start);
        for (TokenKind kind : SYMBOLS.getOrDefault(first, List.of())) {
            if (first == Characters.UNICODE_MINUS || text.startsWith(kind.spelling(), start)) {
                return upTo(start + kind.spelling().length(), kind);
            }
        }
        return upTo(start + Character.charCount(text.codePointAt(start)), TokenKind.INVALID);
    }

    private TokenKind upTo(int offset, TokenKind kind) {
        end = offset;
        return kind;
    }
}
