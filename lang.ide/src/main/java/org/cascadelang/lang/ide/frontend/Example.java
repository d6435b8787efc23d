package org.cascadelang.lang.ide.frontend;

/**
 * A bundled file to start from.
 *
 * @param name its file name without {@code .cascade}
 * @param description the first sentence of its opening comment
 * @param text its content
 */
public record Example(String name, String description, String text) {}
