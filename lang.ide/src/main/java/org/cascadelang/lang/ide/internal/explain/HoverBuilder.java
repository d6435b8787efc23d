package org.cascadelang.lang.ide.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.lang.ide.frontend.Hover;
import org.cascadelang.lang.ide.frontend.Span;

/** Collects the blocks of a hover. */
final class HoverBuilder {
    private final List<Hover.Block> blocks = new ArrayList<>();

    HoverBuilder title(String text) {
        return add(Hover.Style.TITLE, text);
    }

    HoverBuilder paragraph(String text) {
        return add(Hover.Style.PARAGRAPH, text);
    }

    HoverBuilder figures(String text) {
        return add(Hover.Style.FIGURES, text);
    }

    Hover about(Span span) {
        return new Hover(span, List.copyOf(blocks));
    }

    private HoverBuilder add(Hover.Style style, String text) {
        if (!text.isBlank()) {
            blocks.add(new Hover.Block(style, text));
        }
        return this;
    }
}
