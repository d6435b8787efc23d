package org.cascadelang.lang.ui.internal.assist;

import org.cascadelang.lang.ide.frontend.QuickFix;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution;
import org.jspecify.annotations.Nullable;

/** A fix, in the shapes that the editor's list and the Problems view need. */
record QuickFixProposal(LiveText live, Snapshot version, QuickFix fix)
        implements ICompletionProposal, IMarkerResolution {
    @Override
    public void apply(IDocument document) {
        Ui.attempt("Quick Fix", () -> live.apply(version, fix.edits()));
    }

    @Override
    public void run(IMarker marker) {
        apply(live.text());
    }

    @Override
    public String getLabel() {
        return fix.title();
    }

    @Override
    public String getDisplayString() {
        return fix.title();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public @Nullable Image getImage() {
        return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }
}
