package org.cascadelang.lang.ide.internal.api;

import java.util.List;
import java.util.Optional;

/**
 * A remedy for a problem.
 *
 * @param title what it does, as a command
 * @param problem what it mends; absent if it only adds what the text seems to lack
 * @param edits the changes to the document
 */
public record Fix(String title, Optional<Problem> problem, List<Edit> edits) {}
