package org.cascadelang.lang.ide.frontend;

/**
 * Text that can be folded away.
 *
 * @param span from the opening brace, bracket or comment sign to the closing one, both included
 * @param comment whether it is a comment
 */
public record Fold(Span span, boolean comment) {}
