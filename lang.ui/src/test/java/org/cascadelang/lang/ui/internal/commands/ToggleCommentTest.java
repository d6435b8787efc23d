package org.cascadelang.lang.ui.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.cascadelang.lang.ui.internal.live.Edits;
import org.eclipse.jface.text.IDocument;
import org.junit.jupiter.api.Test;

class ToggleCommentTest {
    private static String toggled(String text) {
        IDocument document = new org.eclipse.jface.text.Document(text);
        Edits.apply(document, ToggleComment.edits(new DocumentLines(document), new Span(0, text.length())));
        return document.get();
    }

    @Test
    void commentsInOneColumnAndBack() {
        String code = "  a {\r\n\r\n    b // c\r\n";
        assertThat(toggled(code)).isEqualTo("  // a {\r\n\r\n  //   b // c\r\n");
        assertThat(toggled(toggled(code))).isEqualTo(code);
    }

    @Test
    void takesOffEveryKindOfLineComment() {
        assertThat(toggled("% a\n  #b\n// c")).isEqualTo("a\n  b\nc");
    }

    @Test
    void aCommentAmongCodeIsCommentedOnceMore() {
        assertThat(toggled("// a\nb")).isEqualTo("// // a\n// b");
    }

    @Test
    void leavesTheSignsOfABlockCommentWhole() {
        assertThat(toggled("%{")).isEqualTo("// %{");
    }

    @Test
    void leavesAnEmptyTextAlone() {
        assertThat(toggled("")).isEmpty();
    }
}
