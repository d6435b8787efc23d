package org.cascadelang.lang.ui.internal.assist;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.lang.ide.internal.api.Hover;
import org.cascadelang.lang.ide.internal.api.Location;
import org.cascadelang.lang.ide.internal.api.Snapshot;
import org.cascadelang.lang.ide.internal.api.Span;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.live.Lines;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Explains what the mouse rests on, and names the other places that take part in a problem there. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** For F2, which asks on the UI thread. */
    private static final Duration PATIENCE_ON_UI_THREAD = Duration.ofMillis(500);

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Lines lines = new Lines(viewer.getDocument());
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
                .flatMap(live -> hover(live, region.getOffset()))
                .orElse(null);
    }

    private static Optional<Hover> hover(LiveText live, int offset) {
        Snapshot version = live.snapshot();
        boolean onUiThread = Display.getCurrent() != null;
        if (offset > version.text().length() || (onUiThread && live.checked().isEmpty())) {
            return Optional.empty();
        }
        List<Hover.Block> blocks = new ArrayList<>(relatedPlaces(version, offset));
        Tasks.within(onUiThread ? PATIENCE_ON_UI_THREAD : PATIENCE, () -> version.hover(offset))
                .ifPresent(hover -> blocks.addAll(hover.blocks()));
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new Hover(new Span(offset, 0), blocks));
    }

    private static List<Hover.Block> relatedPlaces(Snapshot version, int offset) {
        return version.problems().stream()
                .filter(problem -> problem.span().touches(offset))
                .flatMap(problem -> problem.related().stream())
                .map(related -> new Hover.Block(Hover.Style.PARAGRAPH, place(related.location()) + related.message()))
                .toList();
    }

    private static String place(Location location) {
        return location.otherFile().map(file -> file.getFileName() + ", line ").orElse("Line ")
                + (Lines.of(location.text()).at(location.span().offset()) + 1) + ": ";
    }

    @Override
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // Only Eclipse calls it.
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        Hover hover = getHoverInfo2(viewer, region);
        return hover == null ? null : hover.plainText();
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new HoverControl(parent, false);
    }
}
