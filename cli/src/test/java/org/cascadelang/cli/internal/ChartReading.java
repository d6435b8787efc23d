package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads values off a chart of a page by its ticks, as a person would. */
record ChartReading(String svg) {
    private static final Pattern TICK = Pattern.compile("class=\"tick y\" x=\"[^\"]*\" y=\"([^\"]*)\"[^>]*>([^<]*)<");
    /** A label's baseline lies this far below its tick. */
    private static final double BASELINE = 4;

    static ChartReading of(String page, String title) {
        assertThat(page).contains("<h3>" + title + "</h3>");
        int start = page.indexOf("<h3>" + title + "</h3>");
        return new ChartReading(page.substring(start, page.indexOf("</figure>", start)));
    }

    double peak(String label) {
        return Arrays.stream(values(label)).max().orElseThrow();
    }

    double last(String label) {
        double[] values = values(label);
        return values[values.length - 1];
    }

    /** Returns the value at the top of the axis. */
    double top() {
        return ticks().stream().mapToDouble(tick -> tick[1]).max().orElseThrow();
    }

    private double[] values(String label) {
        Matcher curve = Pattern.compile("d=\"M([^\"]*)\"><title>" + Pattern.quote(label) + "</title>")
                .matcher(svg);
        assertThat(curve.find()).as(label).isTrue();
        double[] low = ticks().get(0);
        double[] high = ticks().get(ticks().size() - 1);
        return Arrays.stream(curve.group(1).split("L", -1))
                .mapToDouble(point -> Double.parseDouble(point.substring(point.indexOf(' '))))
                .map(pixel -> low[1] + (high[1] - low[1]) * (pixel - low[0]) / (high[0] - low[0]))
                .toArray();
    }

    private List<double[]> ticks() {
        return TICK.matcher(svg)
                .results()
                .map(tick -> new double[] {
                    Double.parseDouble(tick.group(1)) - BASELINE,
                    Double.parseDouble(tick.group(2).replace('−', '-'))
                })
                .toList();
    }
}
