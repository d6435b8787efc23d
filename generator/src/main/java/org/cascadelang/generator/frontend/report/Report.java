package org.cascadelang.generator.frontend.report;

import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.generator.frontend.Comparison;
import org.cascadelang.generator.internal.report.Pages;

/**
 * Pages for a design review. Each is one HTML file with inline figures, which runs no script and loads nothing. The work
 * ends with a {@link java.util.concurrent.CancellationException} if its monitor cancels.
 */
public final class Report {
    private Report() {}

    /** Returns the page for a result of any verdict. */
    public static String html(Result result, Monitor monitor) {
        return Pages.of(result, monitor);
    }

    /** Returns the page that puts two designs side by side. */
    public static String html(Comparison comparison, Monitor monitor) {
        return Pages.of(comparison, monitor);
    }
}
