package org.cascadelang.lang.ui.internal.assist;

import java.util.List;
import java.util.regex.Pattern;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessorExtension;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;

/** Proposes what can be typed, on Ctrl+Space and after the dot that follows a name. Asked on a background thread. */
public final class ContentAssist implements IContentAssistProcessorExtension {
    private static final Pattern ENDS_IN_A_NAME = Pattern.compile("(?U)(?:\\b[\\p{L}_]\\w*|\\])$");

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        List<Proposal> all = LiveText.of(viewer)
                .map(LiveText::snapshot)
                .filter(version -> offset <= version.text().length())
                .map(version -> version.proposals(offset))
                .orElse(List.of());
        return all.stream()
                .map(proposal -> new CompletionProposal(proposal, all, offset))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean isCompletionProposalAutoActivation(char typed, ITextViewer viewer, int offset) {
        if (typed != '.') {
            return false;
        }
        DocumentLines lines = new DocumentLines(viewer.getDocument());
        int line = lines.at(offset);
        return ENDS_IN_A_NAME
                .matcher(lines.text(line).substring(0, offset - lines.start(line)))
                .find();
    }

    @Override
    public boolean isContextInformationAutoActivation(char typed, ITextViewer viewer, int offset) {
        return false;
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
