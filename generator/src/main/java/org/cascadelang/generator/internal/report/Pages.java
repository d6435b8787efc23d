package org.cascadelang.generator.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.generator.frontend.Comparison;

/** Fills the templates of the pages. */
public final class Pages {
    private Pages() {}

    public static String of(Result result, Monitor monitor) {
        return text(new PageTemplate(new ReportModel(result, monitor)).render(style()));
    }

    public static String of(Comparison comparison, Monitor monitor) {
        return text(new ComparisonTemplate(comparison, ComparisonCharts.of(comparison, monitor)).render(style()));
    }

    /** Templates end their lines as the platform does. */
    private static String text(CharSequence page) {
        return page.toString().replace("\r\n", "\n");
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(Pages.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
