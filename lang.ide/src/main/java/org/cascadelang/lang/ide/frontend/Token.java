package org.cascadelang.lang.ide.frontend;

/**
 * A piece of text to colour.
 *
 * @param span where it is
 * @param kind what it is
 */
public record Token(Span span, ElementKind kind) {}
