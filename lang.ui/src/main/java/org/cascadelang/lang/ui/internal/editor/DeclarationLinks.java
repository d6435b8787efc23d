package org.cascadelang.lang.ui.internal.editor;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Token;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.Navigator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;

/** Leads from a name to its declaration, and from an import or a {@code load} to its file. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
    /** Eclipse asks on the UI thread, whenever the mouse moves with Ctrl held. */
    private static final Duration PATIENCE = Duration.ofMillis(100);

    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean severalAllowed) {
        return LiveText.of(viewer)
                .flatMap(live -> {
                    Snapshot version = live.snapshot();
                    return Tasks.within(
                            PATIENCE,
                            () -> CompletableFuture.supplyAsync(() -> link(live, version, region.getOffset())));
                })
                .map(link -> new IHyperlink[] {link})
                .orElse(null);
    }

    private static Optional<IHyperlink> link(LiveText live, Snapshot version, int offset) {
        return version.definition(offset)
                .flatMap(target -> Navigator.fileOf(target, live)
                        .map(file -> new Link(tokenAt(version, offset), file, target.span())));
    }

    private static Span tokenAt(Snapshot version, int offset) {
        return version.tokens().stream()
                .map(Token::span)
                .filter(span -> span.touches(offset))
                .findFirst()
                .orElse(new Span(offset, 0));
    }

    private record Link(Span from, SourceFile file, Span to) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(from.offset(), from.length());
        }

        @Override
        public @Nullable String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Ui.attempt(getHyperlinkText(), () -> Navigator.reveal(file, to));
        }
    }
}
