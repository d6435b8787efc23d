package org.cascadelang.core.internal.certificate.sampled;

import java.util.Arrays;

/** One immutable row of an {@link IntervalMatrix}, by ascending column. An entry is {@code high + low}, within a radius. */
final class IntervalRow {
    final int[] columns;
    final double[] high;
    final double[] low;
    final double[] radius;

    /** Returns a row for its maker to fill in. */
    IntervalRow(int size) {
        this(new int[size], new double[size], new double[size], new double[size]);
    }

    private IntervalRow(int[] columns, double[] high, double[] low, double[] radius) {
        this.columns = columns;
        this.high = high;
        this.low = low;
        this.radius = radius;
    }

    static IntervalRow[] transposed(IntervalRow[] rows, int width) {
        int[] counts = new int[width];
        for (IntervalRow row : rows) {
            for (int column : row.columns) {
                counts[column]++;
            }
        }
        IntervalRow[] result = new IntervalRow[width];
        Arrays.setAll(result, column -> new IntervalRow(counts[column]));
        Arrays.fill(counts, 0);
        for (int i = 0; i < rows.length; i++) {
            IntervalRow row = rows[i];
            for (int at = 0; at < row.size(); at++) {
                int column = row.columns[at];
                result[column].set(counts[column]++, i, row.high[at], row.low[at], row.radius[at]);
            }
        }
        return result;
    }

    void set(int at, int column, double highPart, double lowPart, double error) {
        columns[at] = column;
        high[at] = highPart;
        low[at] = lowPart;
        radius[at] = error;
    }

    int size() {
        return columns.length;
    }

    /** Returns a bound on the size of an entry. */
    double magnitude(int at) {
        return (Math.abs(high[at]) + Math.abs(low[at]) + radius[at]) * (1 + 0x1p-50);
    }

    double largest() {
        double largest = 0;
        for (int at = 0; at < size(); at++) {
            largest = Math.max(largest, magnitude(at));
        }
        return largest;
    }

    /** Returns the row with its low parts moved into the radii. */
    IntervalRow rounded() {
        double[] wider = new double[size()];
        Arrays.setAll(wider, at -> (radius[at] + Math.abs(low[at])) * (1 + 0x1p-50));
        return new IntervalRow(columns, high, new double[size()], wider);
    }

    IntervalRow shifted(int by) {
        return new IntervalRow(Arrays.stream(columns).map(column -> column + by).toArray(), high, low, radius);
    }

    /** Returns the entries below a threshold, or else all the others. */
    IntervalRow filtered(double threshold, boolean below) {
        Builder kept = new Builder();
        for (int at = 0; at < size(); at++) {
            if ((magnitude(at) < threshold) == below) {
                kept.add(columns[at], high[at], low[at], radius[at]);
            }
        }
        return kept.build();
    }

    /** Returns zeros, each with the larger of the two rows' magnitudes as its radius. */
    IntervalRow envelope(IntervalRow other) {
        Builder both = new Builder();
        int own = 0;
        int theirs = 0;
        while (own < size() || theirs < other.size()) {
            int column = Math.min(columnAt(own), other.columnAt(theirs));
            double first = columnAt(own) == column ? magnitude(own++) : 0;
            double second = other.columnAt(theirs) == column ? other.magnitude(theirs++) : 0;
            both.add(column, 0, 0, Math.max(first, second));
        }
        return both.build();
    }

    private int columnAt(int at) {
        return at < size() ? columns[at] : Integer.MAX_VALUE;
    }

    /** Collects entries of different columns, in any order. */
    static final class Builder {
        private IntervalRow entries = new IntervalRow(4);
        private int size;

        Builder add(int column, double high, double low, double radius) {
            if (size == entries.size()) {
                entries = new IntervalRow(
                        Arrays.copyOf(entries.columns, 2 * size),
                        Arrays.copyOf(entries.high, 2 * size),
                        Arrays.copyOf(entries.low, 2 * size),
                        Arrays.copyOf(entries.radius, 2 * size));
            }
            entries.set(size++, column, high, low, radius);
            return this;
        }

        IntervalRow build() {
            long[] order = new long[size];
            Arrays.setAll(order, at -> (long) entries.columns[at] << Integer.SIZE | at);
            Arrays.sort(order);
            IntervalRow row = new IntervalRow(size);
            for (int i = 0; i < size; i++) {
                int at = (int) order[i];
                row.set(i, entries.columns[at], entries.high[at], entries.low[at], entries.radius[at]);
            }
            return row;
        }
    }
}
