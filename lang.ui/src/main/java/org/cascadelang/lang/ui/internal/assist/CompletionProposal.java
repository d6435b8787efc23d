package org.cascadelang.lang.ui.internal.assist;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.Labels;
import org.cascadelang.lang.ui.internal.live.Edits;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;

/** One entry of the content assist's list. After it is inserted, Tab goes from field to field. */
final class CompletionProposal
        implements ICompletionProposal,
                ICompletionProposalExtension2,
                ICompletionProposalExtension3,
                ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final List<Proposal> all;
    private final int askedAt;
    private @Nullable Point selection;

    CompletionProposal(Proposal proposal, List<Proposal> all, int askedAt) {
        this.all = all;
        this.proposal = proposal;
        this.askedAt = askedAt;
    }

    /** The user may have typed on since the list was asked for. */
    @Override
    public boolean validate(IDocument document, int cursor, @Nullable DocumentEvent event) {
        int start = proposal.replaced().offset();
        try {
            String typed = document.get(start, cursor - start);
            return cursor == askedAt || proposal.label().regionMatches(true, 0, typed, 0, typed.length());
        } catch (BadLocationException beforeTheWord) {
            return false;
        }
    }

    /** Returns whether it fits what has been typed, and that is not yet one of the proposals in full. */
    boolean isStillOfUse(IDocument document, int cursor) {
        return validate(document, cursor, null)
                && !all.stream()
                        .map(Proposal::text)
                        .toList()
                        .contains(document.get().substring(proposal.replaced().offset(), cursor));
    }

    @Override
    public void apply(IDocument document) {
        insert(document, askedAt);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int cursor) {
        Insertion inserted = insert(viewer.getDocument(), cursor);
        if (inserted.fields().stream().anyMatch(field -> field.length() > 0)) {
            try {
                visitFields(viewer, inserted);
            } catch (BadLocationException e) {
                CascadePlugin.log(e);
            }
        }
    }

    private Insertion insert(IDocument document, int cursor) {
        Insertion insertion = Insertion.of(proposal, document);
        Span begun = proposal.replaced();
        Span replaced = new Span(begun.offset(), begun.length() + cursor - askedAt);
        Edits.apply(document, List.of(new Edit(replaced, insertion.text())));
        Span first = insertion.fields().stream().findFirst().orElse(new Span(end(insertion), 0));
        selection = new Point(first.offset(), first.length());
        return insertion;
    }

    private int end(Insertion inserted) {
        return proposal.replaced().offset() + inserted.text().length();
    }

    private void visitFields(ITextViewer viewer, Insertion inserted) throws BadLocationException {
        List<Span> fields = new ArrayList<>(inserted.fields());
        int exit = fields.get(fields.size() - 1).length() == 0
                ? fields.remove(fields.size() - 1).offset()
                : end(inserted);
        LinkedModeModel model = new LinkedModeModel();
        for (int i = 0; i < fields.size(); i++) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            group.addPosition(new LinkedPosition(
                    viewer.getDocument(), fields.get(i).offset(), fields.get(i).length(), i));
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
        mode.setExitPosition(viewer, exit, 0, Integer.MAX_VALUE);
        mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
        mode.enter();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return Labels.of(proposal.label(), proposal.detail());
    }

    @Override
    public Image getImage() {
        return CascadePlugin.icon(proposal.kind());
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return proposal.documentation().isBlank() ? null : proposal.documentation();
    }

    /** The default control would take the documentation for HTML. */
    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return HoverControl::besideProposals;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int offset) {
        return proposal.label();
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int offset) {
        return proposal.replaced().offset();
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
