package org.cascadelang.lang.ui.internal.editor;

import org.cascadelang.lang.ide.frontend.EditorServices;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Token;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;

/** Types the closing bracket or quote with the opening one, and steps over it when the user types it too. */
final class BracketCloser {
    private static final String OPENING = "([{\"";
    private static final String CLOSING = ")]}\"";

    private BracketCloser() {}

    /** Returns whether the keystroke was one for it. */
    static boolean customize(IDocument document, DocumentCommand typed) {
        if (typed.length == 1 && typed.text.isEmpty()) {
            return deletePair(document, typed);
        }
        if (typed.length > 0 || typed.text.length() != 1 || !(OPENING + CLOSING).contains(typed.text)) {
            return false;
        }
        String text = document.get();
        String code = withoutProse(text);
        return stepOver(text, code, typed) || close(text, code, typed);
    }

    private static boolean deletePair(IDocument document, DocumentCommand typed) {
        DocumentLines lines = new DocumentLines(document);
        int line = lines.at(typed.offset);
        String rest = lines.text(line)
                .substring(Math.min(
                        typed.offset - lines.start(line), lines.span(line).length()));
        if (rest.length() > 1 && isPair(rest.charAt(0), rest.charAt(1))) {
            typed.length = 2;
            return true;
        }
        return false;
    }

    static boolean isPair(char opening, char closing) {
        return OPENING.indexOf(opening) >= 0 && OPENING.indexOf(opening) == CLOSING.indexOf(closing);
    }

    /** At the start of a line, the closer may be on the next one, where Enter has put it. */
    private static boolean stepOver(String text, String code, DocumentCommand typed) {
        int kind = CLOSING.indexOf(typed.text);
        int start = typed.offset;
        int next = typed.offset;
        int lineStart = text.lastIndexOf('\n', start - 1) + 1;
        if (text.substring(lineStart, start).isBlank()) {
            while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
                next++;
            }
        }
        if (kind < 0 || !code.startsWith(typed.text, next) || !isBalanced(code, kind)) {
            return false;
        }
        int closerLine = text.lastIndexOf('\n', next - 1) + 1;
        typed.offset = closerLine > lineStart ? lineStart : start;
        typed.text = text.substring(closerLine > lineStart ? closerLine : start, next + 1);
        typed.length = next + 1 - typed.offset;
        return true;
    }

    private static boolean close(String text, String code, DocumentCommand typed) {
        int kind = OPENING.indexOf(typed.text);
        boolean inProse = typed.offset > 0 && code.charAt(typed.offset - 1) == '\0';
        char next = typed.offset < text.length() ? text.charAt(typed.offset) : ' ';
        boolean free = Character.isWhitespace(next) || ")]},;".indexOf(next) >= 0;
        if (kind < 0 || inProse || !free || !isBalanced(code, kind)) {
            return false;
        }
        typed.text += CLOSING.charAt(kind);
        typed.caretOffset = typed.offset + 1;
        typed.shiftsCaret = false;
        return true;
    }

    private static boolean isBalanced(String code, int kind) {
        long opened = code.chars().filter(c -> c == OPENING.charAt(kind)).count();
        return OPENING.charAt(kind) == CLOSING.charAt(kind)
                ? opened % 2 == 0
                : opened == code.chars().filter(c -> c == CLOSING.charAt(kind)).count();
    }

    /** Blanks out comments, and strings but for their quotes. */
    private static String withoutProse(String text) {
        char[] code = text.toCharArray();
        for (Token token : EditorServices.lexicalTokens(text)) {
            boolean comment = token.kind() == ElementKind.COMMENT;
            if (comment || token.kind() == ElementKind.STRING) {
                for (int i = token.span().offset(); i < token.span().end(); i++) {
                    code[i] = !comment && code[i] == '"' ? '"' : '\0';
                }
            }
        }
        return new String(code);
    }
}
