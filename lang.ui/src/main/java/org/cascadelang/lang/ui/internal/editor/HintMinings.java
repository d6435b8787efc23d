package org.cascadelang.lang.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cascadelang.lang.ide.frontend.Hint;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.live.EditorFeature;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;

/** Shows the verdict at the end of the header's line, and each subsystem's step at the end of its own. */
public final class HintMinings extends AbstractCodeMiningProvider {
    /** The verdict on an older text must not stand beside one that is still being checked or solved. */
    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        Optional<LiveText> live = LiveText.of(viewer);
        if (live.isEmpty()) {
            return CompletableFuture.completedFuture(List.of());
        }
        Optional<Snapshot> solved = live.get().checked();
        CompletableFuture<List<? extends ICodeMining>> minings = new CompletableFuture<>();
        // If an edit overtakes the hints, the future stays open, and the minings stay until the viewer asks again.
        var unused = CompletableFuture.supplyAsync(
                        () -> solved.map(Snapshot::hintsSoFar).orElse(List.of()))
                .thenAcceptAsync(
                        hints -> {
                            if (viewer.getTextWidget() != null
                                    && solved.map(live.get()::isCurrent).orElse(true)) {
                                minings.complete(minings(hints, live.get().text()));
                                // Eclipse leaves a mining that it has removed on the screen.
                                viewer.getTextWidget().redraw();
                            }
                        },
                        Ui::later);
        return minings;
    }

    private List<ICodeMining> minings(List<Hint> hints, IDocument text) {
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (Hint hint : hints) {
                LineEndCodeMining mining = new LineEndCodeMining(text, text.getLineOfOffset(hint.offset()), this) {};
                // Newer releases of Eclipse leave no gap of their own.
                mining.setLabel("  " + hint.label());
                minings.add(mining);
            }
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("A hint lies outside the text.", e);
        }
        return minings;
    }

    /** Has the viewer ask again when the solver has answered. By itself, it asks only after an edit. */
    public static final class Refresh extends EditorFeature {
        @Override
        protected void start(ViewerSession session) {
            if (session.viewer() instanceof ISourceViewerExtension5 viewer) {
                session.onChecked(() -> session.live().checked().ifPresent(checked -> viewer.updateCodeMinings()));
            }
        }
    }
}
