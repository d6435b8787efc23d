package org.cascadelang.lang.ui.internal.editor;

import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;

/** Indents the line after an opening brace or bracket, and takes that back before the closing one. */
public final class Indenter extends DefaultIndentLineAutoEditStrategy {
    /** As the formatter writes it. */
    public static final String LEVEL = "    ";

    @Override
    public void customizeDocumentCommand(IDocument text, DocumentCommand typed) {
        if (typed.text == null || BracketCloser.customize(text, typed) || typed.length > 0) {
            return;
        }
        DocumentLines lines = new DocumentLines(text);
        int line = lines.at(typed.offset);
        String before = lines.text(line).substring(0, typed.offset - lines.start(line));
        if (TextUtilities.equals(text.getLegalLineDelimiters(), typed.text) >= 0) {
            super.customizeDocumentCommand(text, typed);
            if (before.stripTrailing().endsWith("{") || before.stripTrailing().endsWith("[")) {
                String newLine = typed.text;
                String after = lines.text(line).substring(before.length());
                typed.text += LEVEL;
                if (!after.isEmpty() && BracketCloser.isPair(before.charAt(before.length() - 1), after.charAt(0))) {
                    typed.caretOffset = typed.offset + typed.text.length();
                    typed.shiftsCaret = false;
                    typed.text += newLine;
                }
            }
        } else if ((typed.text.equals("}") || typed.text.equals("]")) && before.isBlank()) {
            alignWithOpening(text, lines, line, typed);
        }
    }

    private static void alignWithOpening(IDocument text, DocumentLines lines, int line, DocumentCommand typed) {
        IDocument closed = new org.eclipse.jface.text.Document(text.get().substring(0, typed.offset) + typed.text);
        IRegion pair = new BracketMatcher().match(closed, closed.getLength());
        if (pair != null) {
            typed.text = lines.indentation(lines.at(pair.getOffset())) + typed.text;
            typed.length = typed.offset - lines.start(line);
            typed.offset = lines.start(line);
        }
    }
}
