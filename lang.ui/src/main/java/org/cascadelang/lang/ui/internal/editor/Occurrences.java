package org.cascadelang.lang.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.live.EditorFeature;
import org.cascadelang.lang.ui.internal.live.OwnAnnotations;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.core.commands.State;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;

/** Marks the places where the name at the cursor has the same meaning. */
public final class Occurrences extends EditorFeature {
    private static final String ANNOTATION = "org.eclipse.ui.genericeditor.text";
    private static final String TOGGLE_COMMAND = "org.eclipse.ui.genericeditor.togglehighlight";

    @Override
    protected void start(ViewerSession session) {
        if (!(session.viewer() instanceof SourceViewer viewer)) {
            return;
        }
        IAnnotationModel model = viewer.getAnnotationModel();
        OwnAnnotations marks = new OwnAnnotations();
        AtomicInteger cursor = new AtomicInteger();
        Runnable refresh = session.follow(
                ViewerSession.PAUSE_IN_TYPING,
                version -> version.occurrences(
                        Math.min(cursor.get(), version.text().length())),
                spans -> marks.replace(model, isSwitchedOn() ? annotations(spans) : Map.of()));
        ISelectionChangedListener moves = event -> {
            cursor.set(Math.max(0, viewer.getSelectedRange().x));
            refresh.run();
        };
        viewer.addPostSelectionChangedListener(moves);
        session.onEnd(() -> {
            viewer.removePostSelectionChangedListener(moves);
            marks.replace(model, Map.of());
        });
    }

    private static boolean isSwitchedOn() {
        State toggle = PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(TOGGLE_COMMAND)
                .getState(RegistryToggleState.STATE_ID);
        return toggle == null || Boolean.TRUE.equals(toggle.getValue());
    }

    private static Map<Annotation, Position> annotations(List<Span> spans) {
        Map<Annotation, Position> annotations = new HashMap<>();
        spans.forEach(span ->
                annotations.put(new Annotation(ANNOTATION, false, null), new Position(span.offset(), span.length())));
        return annotations;
    }
}
