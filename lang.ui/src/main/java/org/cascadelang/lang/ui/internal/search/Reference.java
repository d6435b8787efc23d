package org.cascadelang.lang.ui.internal.search;

import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.SourceFile;

/**
 * One place where a name stands.
 *
 * @param line counted from 1
 * @param text that line
 */
record Reference(SourceFile file, Span span, int line, String text) {}
