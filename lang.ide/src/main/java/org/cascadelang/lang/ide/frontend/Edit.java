package org.cascadelang.lang.ide.frontend;

/**
 * A change to the document. The edits of one list all refer to the text before any of them, and do not overlap.
 *
 * @param span what goes
 * @param text what comes instead, with the document's own line ends
 */
public record Edit(Span span, String text) {}
