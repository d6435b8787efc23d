package org.cascadelang.lang.ide.frontend;

import java.util.List;
import java.util.Optional;

/**
 * A remedy for a problem.
 *
 * @param title what it does, as a command
 * @param problem what it mends; absent if it only adds what the text seems to lack
 * @param edits the changes to the document
 */
public record QuickFix(String title, Optional<EditorProblem> problem, List<Edit> edits) {}
