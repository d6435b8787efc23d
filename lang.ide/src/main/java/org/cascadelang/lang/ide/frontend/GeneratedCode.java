package org.cascadelang.lang.ide.frontend;

import java.nio.file.Path;

/**
 * The outcome of generating controllers.
 *
 * @param mainClass the source file of the class that runs all controllers; the others stand beside it
 * @param summary a sentence for the user that says which classes changed
 */
public record GeneratedCode(Path mainClass, String summary) {}
