package org.cascadelang.lang.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cascadelang.lang.ide.frontend.Fold;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.junit.jupiter.api.Test;

class FoldingTest {
    @Test
    void theBranchesOfAConditionDoNotOverlap() {
        String text = "if a {\n  b\n} else {\n  c\n}\nd";
        List<Fold> folds = List.of(
                new Fold(Span.between(text.indexOf('{'), text.indexOf('}') + 1), false),
                new Fold(Span.between(text.lastIndexOf('{'), text.lastIndexOf('}') + 1), false));

        assertThat(Folding.positions(folds, DocumentLines.of(text)))
                .map(fold -> text.substring(fold.offset, fold.offset + fold.length))
                .containsExactlyInAnyOrder("if a {\n  b\n", "} else {\n  c\n}\n");
    }
}
