package org.cascadelang.lang.ui.internal.assist;

import java.lang.reflect.Field;
import java.util.Optional;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.live.EditorFeature;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.source.SourceViewer;

/**
 * Stops the Generic Editor from asking for proposals at every letter and digit. Each time, it would hold up the UI
 * thread, and swallow an Enter that comes before the answer.
 */
public final class AutoActivationSwitch extends EditorFeature {
    @Override
    protected void start(ViewerSession session) {
        session.later(() -> {
            if (session.viewer() instanceof SourceViewer viewer) {
                assistant(viewer).ifPresent(assistant -> assistant.enableAutoActivateCompletionOnType(false));
            }
        });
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
}
