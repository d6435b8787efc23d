package org.cascadelang.lang.ui.internal.assist;

import java.lang.reflect.Field;
import java.util.Optional;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.live.EditorFeature;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.jspecify.annotations.Nullable;

/**
 * Keeps proposals that the user did not ask for out of the way of typing. They come only after a dot, not at every
 * letter, and Enter still ends the line when the word is complete or the list has not arrived.
 */
public final class UnaskedProposals extends EditorFeature {
    @Override
    protected void start(ViewerSession session) {
        session.later(() -> {
            if (session.viewer() instanceof SourceViewer viewer) {
                assistant(viewer).ifPresent(assistant -> watch(session, viewer, assistant));
            }
        });
    }

    private static void watch(ViewerSession session, SourceViewer viewer, ContentAssistant assistant) {
        assistant.enableAutoActivateCompletionOnType(false);
        EnterKey enter = new EnterKey(viewer, assistant);
        assistant.addCompletionListener(enter);
        // Only a filter sees a key before the list does.
        var display = viewer.getTextWidget().getDisplay();
        display.addFilter(SWT.KeyDown, enter);
        session.onEnd(() -> display.removeFilter(SWT.KeyDown, enter));
        session.onEnd(() -> assistant.removeCompletionListener(enter));
    }

    /** The field is API, but only for subclasses, and the editor's preference would apply to every language. */
    private static Optional<ContentAssistant> assistant(SourceViewer viewer) {
        try {
            Field field = SourceViewer.class.getDeclaredField("fContentAssistant");
            field.setAccessible(true);
            return field.get(viewer) instanceof ContentAssistant assistant ? Optional.of(assistant) : Optional.empty();
        } catch (ReflectiveOperationException e) {
            CascadePlugin.log(e);
            return Optional.empty();
        }
    }

    private static final class EnterKey implements Listener, ICompletionListener {
        private final SourceViewer viewer;
        private final ContentAssistant assistant;
        private boolean unasked;
        private @Nullable CompletionProposal selected;

        EnterKey(SourceViewer viewer, ContentAssistant assistant) {
            this.viewer = viewer;
            this.assistant = assistant;
        }

        @Override
        public void assistSessionStarted(ContentAssistEvent event) {
            unasked = event.isAutoActivated;
            selected = null;
        }

        @Override
        public void assistSessionEnded(ContentAssistEvent event) {
            unasked = false;
        }

        @Override
        public void selectionChanged(@Nullable ICompletionProposal proposal, boolean smartToggle) {
            selected = proposal instanceof CompletionProposal ours ? ours : null;
        }

        @Override
        public void handleEvent(Event key) {
            if (!unasked || !key.widget.equals(viewer.getTextWidget())) {
                return;
            }
            if (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN) {
                unasked = false;
            } else if (key.character == SWT.CR
                    && (selected == null
                            || !selected.isStillOfUse(viewer.getDocument(), viewer.getSelectedRange().x))) {
                // Asking with a higher priority is the public way to close the list.
                assistant.requestWidgetToken(viewer, ContentAssistant.WIDGET_PRIORITY + 1);
            }
        }
    }
}
