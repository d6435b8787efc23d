package org.cascadelang.lang.ui.internal.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.live.Edits;
import org.eclipse.jface.text.IDocument;
import org.junit.jupiter.api.Test;

class InsertionTest {
    @Test
    void takesOnTheIndentationAndLineEndsOfTheDocument() {
        IDocument document = new org.eclipse.jface.text.Document("for {\r\n  sub\r\n}");
        Proposal proposal = new Proposal(
                "subsystem",
                ElementKind.SNIPPET,
                "",
                "",
                new Span(9, 3),
                "subsystem name {\n\tA = 0\n}",
                List.of(new Span(10, 4), new Span(22, 1)));

        Insertion insertion = Insertion.of(proposal, document);
        Edits.apply(document, List.of(new Edit(proposal.replaced(), insertion.text())));

        assertThat(document.get()).isEqualTo("for {\r\n  subsystem name {\r\n      A = 0\r\n  }\r\n}");
        assertThat(insertion.fields())
                .map(field -> document.get().substring(field.offset(), field.end()))
                .containsExactly("name", "0");
    }
}
