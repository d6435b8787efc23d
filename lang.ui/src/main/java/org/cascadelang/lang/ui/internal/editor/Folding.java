package org.cascadelang.lang.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cascadelang.lang.ide.frontend.Fold;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.cascadelang.lang.ui.internal.live.EditorFeature;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.IProjectionListener;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.jspecify.annotations.Nullable;

/** Keeps the folds in step with the text. A fold that is still there stays as the user left it. */
public final class Folding extends EditorFeature {
    @Override
    protected void start(ViewerSession session) {
        if (!(session.viewer() instanceof ProjectionViewer viewer)) {
            return;
        }
        Runnable refresh = session.follow(
                ViewerSession.PAUSE_IN_TYPING,
                version -> positions(version.folds(), DocumentLines.of(version.text())),
                positions -> show(viewer.getProjectionAnnotationModel(), positions));
        IProjectionListener switches = new IProjectionListener() {
            @Override
            public void projectionEnabled() {
                refresh.run();
            }

            @Override
            public void projectionDisabled() {}
        };
        viewer.addProjectionListener(switches);
        session.onEnd(() -> viewer.removeProjectionListener(switches));
    }

    /** Eclipse folds whole lines. A line that closes one block and opens the next belongs to the next. */
    static Set<Position> positions(List<Fold> folds, DocumentLines lines) {
        Map<Integer, Integer> lastByFirst = new HashMap<>();
        folds.forEach(fold -> lastByFirst.putIfAbsent(
                lines.at(fold.span().offset()), lines.at(fold.span().end() - 1)));
        Set<Position> positions = new HashSet<>();
        lastByFirst.forEach((first, last) -> {
            int after = lastByFirst.containsKey(last) ? last : last + 1;
            if (after > first + 1) {
                positions.add(new Position(lines.start(first), lines.start(after) - lines.start(first)));
            }
        });
        return positions;
    }

    private static void show(@Nullable ProjectionAnnotationModel model, Set<Position> positions) {
        if (model == null) {
            return;
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!positions.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        positions.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }
}
