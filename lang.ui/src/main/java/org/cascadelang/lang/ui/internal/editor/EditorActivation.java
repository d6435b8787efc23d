package org.cascadelang.lang.ui.internal.editor;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.live.EditorFeature;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineContributionItem;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/** Switches on Cascade's keys and menu entries in an editor, and shows its verdict in the status line. */
public final class EditorActivation extends EditorFeature {
    private static final String CONTEXT = CascadePlugin.ID + ".editing";
    private static final int FIELD_COLUMNS = 40;

    @Override
    protected void start(ViewerSession session) {
        // The editor joins its page only after it has set up its viewer.
        session.later(() -> Ui.editors()
                .filter(editor -> session.viewer().equals(editor.getAdapter(ITextViewer.class)))
                .findFirst()
                .ifPresent(editor -> {
                    activateContext(session, editor);
                    showStatus(session, editor);
                }));
    }

    private static void activateContext(ViewerSession session, IEditorPart editor) {
        IContextService contexts = editor.getSite().getService(IContextService.class);
        IContextActivation activation = contexts.activateContext(CONTEXT);
        session.onEnd(() -> contexts.deactivateContext(activation));
    }

    /**
     * All generic editors share one status line, so ours must leave it as it found it. The verdict has a field of its
     * own there, since saving and building clear the line's message.
     */
    private static void showStatus(ViewerSession session, IEditorPart editor) {
        IWorkbenchPage page = editor.getSite().getPage();
        IStatusLineManager line = editor.getEditorSite().getActionBars().getStatusLineManager();
        StatusLineContributionItem field = new StatusLineContributionItem(CascadePlugin.ID + ".verdict", FIELD_COLUMNS);
        AtomicBoolean shown = new AtomicBoolean();
        Runnable update = () -> {
            field.setText("Cascade: "
                    + session.live()
                            .checked()
                            .map(checked -> checked.status().label())
                            .orElse("checking"));
            boolean active = editor.equals(page.getActiveEditor());
            if (active && !shown.get()) {
                line.add(field);
            } else if (!active && shown.get()) {
                line.remove(field);
            }
            if (shown.getAndSet(active) != active) {
                line.update(true);
            }
        };
        session.onEnd(() -> {
            if (shown.get()) {
                line.remove(field);
                line.update(true);
            }
        });
        IPartListener2 activations = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                update.run();
            }
        };
        page.addPartListener(activations);
        session.onEnd(() -> page.removePartListener(activations));
        session.onChecked(update);
        // A long check must not leave the old verdict standing.
        session.follow(ViewerSession.PAUSE_IN_TYPING, Function.identity(), version -> update.run());
    }
}
