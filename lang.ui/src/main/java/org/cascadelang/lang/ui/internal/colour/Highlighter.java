package org.cascadelang.lang.ui.internal.colour;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.cascadelang.lang.ide.frontend.EditorServices;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Token;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;

/**
 * Colours the text without reading it on the UI thread. Keywords, comments and literals follow each keystroke; names
 * need the parser, and follow in a pause.
 */
public final class Highlighter extends PresentationReconciler {
    private static final Set<ElementKind> LEXICAL =
            Set.of(ElementKind.KEYWORD, ElementKind.COMMENT, ElementKind.STRING, ElementKind.NUMBER);

    private TokenLayer lexical = new TokenLayer();
    private TokenLayer names = new TokenLayer();
    private Palette palette = new Palette();
    private Runnable stop = () -> {};

    public Highlighter() {
        Painter painter = new Painter();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer viewer) {
        stop = ViewerSession.attach(viewer, this::start);
        super.install(viewer);
    }

    @Override
    public void uninstall() {
        super.uninstall();
        stop.run();
    }

    private void start(ViewerSession session) {
        lexical = layer(session, Duration.ZERO, version -> EditorServices.lexicalTokens(version.text()));
        names = layer(
                session,
                ViewerSession.PAUSE_IN_TYPING,
                version -> version.tokens().stream()
                        .filter(token -> !LEXICAL.contains(token.kind()))
                        .toList());
        IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
        IPropertyChangeListener recolour = change -> {
            if (change.getProperty().startsWith(Palette.PREFIX)) {
                session.later(() -> {
                    palette = new Palette();
                    session.viewer().invalidateTextPresentation();
                });
            }
        };
        themes.addPropertyChangeListener(recolour);
        session.onEnd(() -> themes.removePropertyChangeListener(recolour));
    }

    private static TokenLayer layer(ViewerSession session, Duration delay, Function<Snapshot, List<Token>> tokens) {
        TokenLayer layer = new TokenLayer();
        session.onEdit(edit -> layer.shift(
                edit.getOffset(),
                edit.getLength(),
                Objects.toString(edit.getText(), "").length()));
        session.follow(
                delay,
                tokens,
                fresh -> layer.replace(fresh)
                        .ifPresent(changed -> ((ITextViewerExtension2) session.viewer())
                                .invalidateTextPresentation(changed.offset(), changed.length())));
        return layer;
    }

    private final class Painter implements IPresentationDamager, IPresentationRepairer {
        @Override
        public void setDocument(IDocument document) {}

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean partitioningChanged) {
            return new Region(
                    edit.getOffset(), Objects.toString(edit.getText(), "").length());
        }

        /** A name that has just become part of a comment takes the comment's colour. */
        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            int painted = damage.getOffset();
            Span stretch = new Span(painted, damage.getLength());
            presentation.setDefaultStyleRange(new StyleRange(painted, damage.getLength(), null, null));
            for (Token token : lexical.within(stretch)) {
                paint(
                        presentation,
                        names.within(Span.between(painted, token.span().offset())));
                paint(presentation, List.of(token));
                painted = token.span().end();
            }
            paint(presentation, names.within(Span.between(painted, stretch.end())));
        }

        private void paint(TextPresentation presentation, List<Token> tokens) {
            tokens.forEach(token -> presentation.addStyleRange(palette.style(token)));
        }
    }
}
