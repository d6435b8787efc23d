package org.cascadelang.lang.ide.internal.api;

import java.util.List;

/**
 * A remedy for a problem.
 *
 * @param title what it does, as a command
 * @param problem what it mends
 * @param edits the changes to the document
 */
public record Fix(String title, Problem problem, List<Edit> edits) {}
