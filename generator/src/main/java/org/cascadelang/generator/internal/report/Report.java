package org.cascadelang.generator.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;

/** The page for a design review: one HTML file with inline figures, which runs no script and loads nothing. */
public final class Report {
    private Report() {}

    /**
     * Returns the page for a result of any verdict.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static String html(Result result, Monitor monitor) {
        String page = new PageTemplate(new ReportModel(result, monitor))
                .render(style())
                .toString();
        // Templates end their lines as the platform does.
        return page.replace("\r\n", "\n");
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
