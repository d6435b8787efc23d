package org.cascadelang.lang.ui.internal.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.frontend.QuickFix;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.ProblemMarkers;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Offers the fixes for the cursor's line, other than those that the Generic Editor gets from {@link MarkerFixes}. */
public final class QuickFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return LiveText.of(context.getSourceViewer()).stream()
                .flatMap(live -> remedies(live, context))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<QuickFixProposal> remedies(LiveText live, IQuickAssistInvocationContext context) {
        Snapshot version = live.snapshot();
        DocumentLines lines = new DocumentLines(live.text());
        List<QuickFix> offered = live.checked().isPresent() ? offeredByMarkers(version, context) : List.of();
        return version.fixes(lines.span(lines.at(context.getOffset()))).stream()
                .filter(fix -> !offered.contains(fix))
                .map(fix -> new QuickFixProposal(live, version, fix));
    }

    private static List<QuickFix> offeredByMarkers(Snapshot version, IQuickAssistInvocationContext context) {
        IAnnotationModel model = context.getSourceViewer().getAnnotationModel();
        int end = context.getOffset() + Math.max(0, context.getLength());
        List<QuickFix> offered = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position place = model.getPosition(annotation);
            if (annotation instanceof MarkerAnnotation marked
                    && place != null
                    && place.offset <= context.getOffset()
                    && end <= place.offset + place.length) {
                offered.addAll(ProblemMarkers.fixes(version, marked.getMarker()));
            }
        });
        return offered;
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }
}
