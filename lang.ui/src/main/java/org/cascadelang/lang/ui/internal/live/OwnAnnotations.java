package org.cascadelang.lang.ui.internal.live;

import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.jspecify.annotations.Nullable;

/** The annotations that one feature has put into a model that it shares with others. */
public final class OwnAnnotations {
    private Annotation[] shown = {};

    public void replace(@Nullable IAnnotationModel model, Map<Annotation, Position> annotations) {
        if (model instanceof IAnnotationModelExtension batch && (shown.length > 0 || !annotations.isEmpty())) {
            batch.replaceAnnotations(shown, annotations);
            shown = annotations.keySet().toArray(Annotation[]::new);
        }
    }
}
