package org.cascadelang.lang.ui.internal.assist;

import org.cascadelang.lang.ide.frontend.Hover;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.cascadelang.lang.ui.internal.live.EditorFeature;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextViewer;
import org.jspecify.annotations.Nullable;

/**
 * Explains what the mouse rests on. It takes the place of the Generic Editor's hovers rather than joining them, since
 * those cut a problem's message off after a few words.
 */
public final class Hovers extends EditorFeature implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    protected void start(ViewerSession session) {
        session.later(() -> {
            if (session.viewer() instanceof TextViewer viewer) {
                viewer.removeTextHovers(IDocument.DEFAULT_CONTENT_TYPE);
                viewer.setTextHover(this, IDocument.DEFAULT_CONTENT_TYPE);
            }
        });
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        DocumentLines lines = new DocumentLines(viewer.getDocument());
        int line = lines.at(offset);
        String text = lines.text(line);
        int start = Math.min(offset - lines.start(line), text.length());
        int end = start;
        while (start > 0 && end < text.length() && isWord(text.charAt(end)) && isWord(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && isWord(text.charAt(end))) {
            end++;
        }
        return new Region(lines.start(line) + start, end - start);
    }

    private static boolean isWord(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    @Override
    public @Nullable Hover getHoverInfo2(ITextViewer viewer, IRegion region) {
        return LiveText.of(viewer)
                .flatMap(live -> HoverContent.at(live.snapshot(), region.getOffset()))
                .orElse(null);
    }

    @Override
    @Deprecated
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        Hover hover = getHoverInfo2(viewer, region);
        return hover == null ? null : hover.plainText();
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new HoverControl(parent, false);
    }
}
