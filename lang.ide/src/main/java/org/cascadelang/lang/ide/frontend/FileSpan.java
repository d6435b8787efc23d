package org.cascadelang.lang.ide.frontend;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A span in some file.
 *
 * @param otherFile the file, unless it is the document that was asked
 * @param text the whole text that the span refers to: that of the open document, else what is on the disk
 * @param span the place
 */
public record FileSpan(Optional<Path> otherFile, String text, Span span) {}
