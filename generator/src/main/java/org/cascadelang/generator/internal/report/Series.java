package org.cascadelang.generator.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The points of one curve or cloud in a chart. */
final class Series {
    final String label;
    final Mark mark;
    final double[] x;
    final double[] y;
    private final String colour;

    /** Takes a colour by its class in the style sheet. */
    Series(String label, String colour, Mark mark, double[] x, double[] y) {
        this.label = label;
        this.colour = colour;
        this.mark = mark;
        this.x = x;
        this.y = y;
    }

    static DoubleStream xs(List<Series> all) {
        return all.stream().flatMapToDouble(series -> Arrays.stream(series.x));
    }

    static DoubleStream ys(List<Series> all) {
        return all.stream().flatMapToDouble(series -> Arrays.stream(series.y));
    }

    String style() {
        return mark.name().toLowerCase(Locale.ROOT) + " " + colour;
    }

    enum Mark {
        LINE,
        DASHED,
        /** An outline that is filled. */
        BAND,
        DOT,
        SPECK,
        CROSS;

        /** Returns dots that are small enough for this many. */
        static Mark dots(int count) {
            return count <= 100 ? DOT : SPECK;
        }

        boolean isCurve() {
            return this == LINE || this == DASHED || this == BAND;
        }
    }
}
