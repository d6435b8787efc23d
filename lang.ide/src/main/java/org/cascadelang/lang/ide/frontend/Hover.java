package org.cascadelang.lang.ide.frontend;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An explanation of a piece of text.
 *
 * @param span what is explained
 * @param blocks the explanation, from top to bottom
 */
public record Hover(Span span, List<Block> blocks) {
    private static final Pattern MARKDOWN_SYNTAX = Pattern.compile("[\\\\`*_\\[\\]<>&~|$#]");
    private static final String CODE_START = "```cascade\n";
    private static final String CODE_END = "\n```";

    /** Returns the explanation as Markdown. */
    public String markdown() {
        // Editors set two code blocks without a gap, so neighbours become one with an empty line.
        return blocks.stream()
                .map(Hover::markdown)
                .collect(Collectors.joining("\n\n"))
                .replace(CODE_END + "\n\n" + CODE_START, "\n\n");
    }

    /** Returns the explanation for a monospaced font. Paragraphs are not wrapped. */
    public String plainText() {
        return blocks.stream().map(Block::text).collect(Collectors.joining("\n\n"));
    }

    private static String markdown(Block block) {
        return switch (block.style()) {
            case TITLE -> "**" + escaped(block.text()) + "**";
            case PARAGRAPH -> escaped(block.text());
            case FIGURES -> CODE_START + block.text() + CODE_END;
        };
    }

    private static String escaped(String text) {
        return MARKDOWN_SYNTAX.matcher(text).replaceAll("\\\\$0");
    }

    /** How a block is set. */
    public enum Style {
        /** One bold line. */
        TITLE,
        /** Running text. */
        PARAGRAPH,
        /** Aligned lines, which need a monospaced font and must not be wrapped. */
        FIGURES
    }

    /**
     * A part of an explanation.
     *
     * @param style how it is set
     * @param text plain text
     */
    public record Block(Style style, String text) {}
}
