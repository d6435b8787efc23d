package org.cascadelang.lang.ide.frontend;

/**
 * A remark to show inside the text.
 *
 * @param offset where it belongs: the end of the line on which the header or a subsystem's declaration starts
 * @param label a few words, such as {@code P2, margin 0.41}
 * @param tooltip what they mean, as plain text
 */
public record Hint(int offset, String label, String tooltip) {}
