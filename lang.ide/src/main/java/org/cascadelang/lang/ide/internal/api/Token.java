package org.cascadelang.lang.ide.internal.api;

/**
 * A piece of text to colour.
 *
 * @param span where it is
 * @param kind what it is
 */
public record Token(Span span, Kind kind) {}
