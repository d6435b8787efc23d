package org.cascadelang.lang.ui.internal.live;

import java.util.HashMap;
import java.util.Map;
import org.cascadelang.lang.ide.frontend.EditorProblem;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.Ui;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.jspecify.annotations.Nullable;

/** Shows the problems of a file outside the workspace, which can have no markers, in its editor alone. */
final class ProblemAnnotations implements ProblemMarks {
    private static final String TYPE_PREFIX = "org.eclipse.ui.workbench.texteditor.";

    private final OwnAnnotations annotations = new OwnAnnotations();
    private final @Nullable IAnnotationModel model;
    private volatile boolean closed;

    ProblemAnnotations(IDocument text) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(text);
        model = buffer == null ? null : buffer.getAnnotationModel();
    }

    @Override
    public void show(Snapshot checked) {
        Map<Annotation, Position> marks = new HashMap<>();
        for (EditorProblem problem : checked.problems()) {
            Span span = ProblemMarks.visible(problem, checked.text());
            marks.put(
                    new Annotation(TYPE_PREFIX + problem.severity().keyword(), false, ProblemMarkers.message(problem)),
                    new Position(span.offset(), span.length()));
        }
        Ui.later(() -> annotations.replace(model, closed ? Map.of() : marks));
    }

    @Override
    public void close() {
        closed = true;
        annotations.replace(model, Map.of());
    }
}
