package org.cascadelang.lang.ui.internal.assist;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.editor.Indenter;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

/**
 * A proposal's text as it goes into one document: with that document's line ends and the line's indentation.
 *
 * @param fields what the user fills in, as places in the document afterwards
 */
record Insertion(String text, List<Span> fields) {
    static Insertion of(Proposal proposal, IDocument document) {
        int start = proposal.replaced().offset();
        DocumentLines lines = new DocumentLines(document);
        String lineBreak = TextUtilities.getDefaultLineDelimiter(document) + lines.indentation(lines.at(start));
        UnaryOperator<String> laidOut =
                text -> text.replace("\t", Indenter.LEVEL).replace("\n", lineBreak);
        List<Span> fields = proposal.fields().stream()
                .map(field -> Span.between(
                        start
                                + laidOut.apply(proposal.text().substring(0, field.offset()))
                                        .length(),
                        start
                                + laidOut.apply(proposal.text().substring(0, field.end()))
                                        .length()))
                .toList();
        return new Insertion(laidOut.apply(proposal.text()), fields);
    }
}
