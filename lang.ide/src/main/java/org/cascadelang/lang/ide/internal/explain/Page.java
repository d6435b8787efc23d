package org.cascadelang.lang.ide.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.lang.ide.internal.api.Hover;
import org.cascadelang.lang.ide.internal.api.Span;

/** Collects the blocks of a hover. */
final class Page {
    private final List<Hover.Block> blocks = new ArrayList<>();

    Page title(String text) {
        return add(Hover.Style.TITLE, text);
    }

    Page paragraph(String text) {
        return add(Hover.Style.PARAGRAPH, text);
    }

    Page figures(String text) {
        return add(Hover.Style.FIGURES, text);
    }

    Hover about(Span span) {
        return new Hover(span, List.copyOf(blocks));
    }

    private Page add(Hover.Style style, String text) {
        if (!text.isBlank()) {
            blocks.add(new Hover.Block(style, text));
        }
        return this;
    }
}
