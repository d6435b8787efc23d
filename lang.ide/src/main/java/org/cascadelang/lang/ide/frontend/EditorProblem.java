package org.cascadelang.lang.ide.frontend;

import java.util.List;
import org.cascadelang.core.Severity;

/**
 * A mistake in the text, or a finding of the solver.
 *
 * @param severity how much it matters
 * @param code the stable code that the manual explains
 * @param message plain text
 * @param span what to underline
 * @param related the other places that take part
 */
public record EditorProblem(Severity severity, String code, String message, Span span, List<Related> related) {
    /**
     * Another place that takes part in a problem.
     *
     * @param location the place
     * @param message its part in the problem
     */
    public record Related(FileSpan location, String message) {}
}
