package org.cascadelang.lang.ui.internal.live;

import org.cascadelang.lang.ide.frontend.Span;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** The lines of a document, numbered from 0. An offset past the end counts as the end. */
public final class DocumentLines {
    private final IDocument text;

    public DocumentLines(IDocument text) {
        this.text = text;
    }

    public static DocumentLines of(String text) {
        return new DocumentLines(new org.eclipse.jface.text.Document(text));
    }

    public int at(int offset) {
        return read(() -> text.getLineOfOffset(Math.min(offset, text.getLength())));
    }

    /** The line after the last starts at the end of the text. */
    public int start(int line) {
        return line < text.getNumberOfLines() ? read(() -> text.getLineOffset(line)) : text.getLength();
    }

    /** Returns a line without its line end. */
    public Span span(int line) {
        IRegion region = read(() -> text.getLineInformation(line));
        return new Span(region.getOffset(), region.getLength());
    }

    public String text(int line) {
        Span span = span(line);
        return read(() -> text.get(span.offset(), span.length()));
    }

    public String indentation(int line) {
        String content = text(line);
        return content.substring(0, content.length() - content.stripLeading().length());
    }

    private static <T> T read(Reading<T> reading) {
        try {
            return reading.get();
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("There is no such place in the text.", e);
        }
    }

    private interface Reading<T> {
        T get() throws BadLocationException;
    }
}
