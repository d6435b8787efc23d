package org.cascadelang.lang.ui.internal.live;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/** A part of the editor that works by itself, and which the Generic Editor starts as a reconciler. */
public abstract class EditorFeature implements IReconciler {
    private Runnable stop = () -> {};

    protected abstract void start(ViewerSession session);

    @Override
    public final void install(ITextViewer viewer) {
        stop = ViewerSession.attach(viewer, this::start);
    }

    @Override
    public final void uninstall() {
        stop.run();
    }

    @Override
    public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
