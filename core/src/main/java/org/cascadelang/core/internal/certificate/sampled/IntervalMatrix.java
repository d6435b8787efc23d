package org.cascadelang.core.internal.certificate.sampled;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cascadelang.core.internal.linalg.Sparse;

/**
 * A sparse matrix that is known only to lie in a set: midpoints, plus at most a radius in each entry, plus a matrix whose
 * 2-norm is at most {@link #tail}. Each operation returns a set that holds every exact result.
 *
 * <p>Midpoints have 16 digits, or 32 once an operand is {@link #precise}. Overflow ends in NaN or infinity, which no
 * test passes.
 */
final class IntervalMatrix {
    /** A product may take this many multiplications, and some more for each row. Beyond, nothing is known of it. */
    private static final double MOST_WORK = 1.3e8;

    private static final double MOST_WORK_PER_ROW = 4e4;
    /** Pays for the rounding in a bound that is a sum of up to a billion positive terms. */
    static final double ROUND_UP = 1 + 1e-6;

    final IntervalRow[] rows;
    final int columns;
    final double tail;
    private final boolean precise;

    private IntervalMatrix(IntervalRow[] rows, int columns, double tail, boolean precise) {
        this.rows = rows;
        this.columns = columns;
        this.tail = tail;
        this.precise = precise;
    }

    /** Returns exactly this matrix. */
    static IntervalMatrix of(Sparse matrix) {
        Sparse byRow = matrix.transpose();
        IntervalRow[] rows = new IntervalRow[matrix.rows()];
        for (int i = 0; i < rows.length; i++) {
            IntervalRow.Builder row = new IntervalRow.Builder();
            byRow.forEachIn(i, (column, own, value) -> row.add(column, value, 0, 0));
            rows[i] = row.build();
        }
        return new IntervalMatrix(rows, matrix.columns(), 0, false);
    }

    static IntervalMatrix identity(int size) {
        return of(Sparse.identity(size));
    }

    /** Returns the 1x1 matrix of all numbers within a radius of a midpoint. */
    static IntervalMatrix number(double midpoint, double radius) {
        return number(midpoint, 0, radius);
    }

    /** Returns {@code 1 / divisor} as a 1x1 matrix. */
    static IntervalMatrix reciprocal(double divisor) {
        double high = 1 / divisor;
        double low = ((1 - high * divisor) - RowAccumulator.productError(high, divisor)) / divisor;
        return number(high, low, 0x1p-100 * Math.abs(high) + RowAccumulator.UNDERFLOW);
    }

    private static IntervalMatrix number(double high, double low, double radius) {
        return new IntervalMatrix(
                new IntervalRow[] {
                    new IntervalRow.Builder().add(0, high, low, radius).build()
                },
                1,
                0,
                true);
    }

    int height() {
        return rows.length;
    }

    /** Returns the same set, with which all further arithmetic has 32 digits. */
    IntervalMatrix precise() {
        return new IntervalMatrix(rows, columns, tail, true);
    }

    /** Returns a set that holds this one, with which further arithmetic has 16 digits. */
    IntervalMatrix rounded() {
        return new IntervalMatrix(
                Arrays.stream(rows).map(IntervalRow::rounded).toArray(IntervalRow[]::new), columns, tail, false);
    }

    IntervalMatrix plus(IntervalMatrix other) {
        return combined(1, other);
    }

    IntervalMatrix minus(IntervalMatrix other) {
        return combined(-1, other);
    }

    private IntervalMatrix combined(int sign, IntervalMatrix other) {
        requireShape(other.height() == height() && other.columns == columns);
        RowAccumulator sum = new RowAccumulator(columns, precise || other.precise);
        IntervalRow[] result = new IntervalRow[height()];
        for (int i = 0; i < result.length; i++) {
            sum.begin(2);
            sum.add(1, 0, 0, rows[i]);
            sum.add(sign, 0, 0, other.rows[i]);
            result[i] = sum.end();
        }
        return new IntervalMatrix(result, columns, (tail + other.tail) * ROUND_UP, precise || other.precise);
    }

    IntervalMatrix times(double factor) {
        return scaledBy(number(factor, 0));
    }

    /** Returns the product with the number in a 1x1 matrix. */
    IntervalMatrix scaledBy(IntervalMatrix number) {
        requireShape(number.height() == 1 && number.rows[0].size() == 1 && number.tail == 0);
        IntervalRow factor = number.rows[0];
        RowAccumulator sum = new RowAccumulator(columns, precise);
        IntervalRow[] result = new IntervalRow[height()];
        for (int i = 0; i < result.length; i++) {
            sum.begin(1);
            sum.add(factor.high[0], factor.low[0], factor.radius[0], rows[i]);
            result[i] = sum.end();
        }
        return new IntervalMatrix(result, columns, tail == 0 ? 0 : above(tail * factor.magnitude(0)), precise);
    }

    IntervalMatrix times(IntervalMatrix right) {
        requireShape(right.height() == columns);
        IntervalRow[] result = new IntervalRow[height()];
        if (work(right) > MOST_WORK + MOST_WORK_PER_ROW * height()) {
            Arrays.fill(result, new IntervalRow.Builder().build());
            return new IntervalMatrix(result, right.columns, Double.POSITIVE_INFINITY, precise);
        }
        RowAccumulator sum = new RowAccumulator(right.columns, precise || right.precise);
        for (int i = 0; i < result.length; i++) {
            IntervalRow row = rows[i];
            sum.begin(row.size());
            for (int at = 0; at < row.size(); at++) {
                sum.add(row.high[at], row.low[at], row.radius[at], right.rows[row.columns[at]]);
            }
            result[i] = sum.end();
        }
        double spread = tail == 0 && right.tail == 0 ? 0 : above(tail * right.norm() + norm() * right.tail);
        return new IntervalMatrix(result, right.columns, spread, precise || right.precise);
    }

    private long work(IntervalMatrix right) {
        long work = 0;
        for (IntervalRow row : rows) {
            for (int column : row.columns) {
                work += right.rows[column].size();
            }
        }
        return work;
    }

    IntervalMatrix transpose() {
        return new IntervalMatrix(IntervalRow.transposed(rows, columns), height(), tail, precise);
    }

    /** Returns {@code M + M'}. */
    IntervalMatrix plusTranspose() {
        return plus(transpose());
    }

    /** Returns these rows and columns, in this order, in time linear in the entries of the rows. */
    IntervalMatrix select(int[] rowIndices, int[] columnIndices) {
        Map<Integer, Integer> places = new HashMap<>();
        for (int column : columnIndices) {
            places.put(column, places.size());
        }
        IntervalRow[] result = new IntervalRow[rowIndices.length];
        for (int i = 0; i < result.length; i++) {
            IntervalRow row = rows[rowIndices[i]];
            IntervalRow.Builder kept = new IntervalRow.Builder();
            for (int at = 0; at < row.size(); at++) {
                Integer place = places.get(row.columns[at]);
                if (place != null) {
                    kept.add(place, row.high[at], row.low[at], row.radius[at]);
                }
            }
            result[i] = kept.build();
        }
        return new IntervalMatrix(result, columnIndices.length, tail, precise);
    }

    /** Returns this block at a place in a larger matrix of zeros. */
    IntervalMatrix placed(int top, int left, int height, int width) {
        requireShape(top + height() <= height && left + columns <= width);
        IntervalRow[] result = new IntervalRow[height];
        Arrays.fill(result, new IntervalRow.Builder().build());
        for (int i = 0; i < height(); i++) {
            result[top + i] = rows[i].shifted(left);
        }
        return new IntervalMatrix(result, width, tail, precise);
    }

    /** Returns a set that also holds whatever differs from a member by a matrix of this 2-norm. */
    IntervalMatrix widened(double norm) {
        return new IntervalMatrix(rows, columns, above(tail + norm), precise);
    }

    /** Moves the tail into the radius of every entry, where its growth is that of the entries and not of their norm. */
    IntervalMatrix filled() {
        IntervalRow.Builder ball = new IntervalRow.Builder();
        for (int column = 0; column < columns; column++) {
            ball.add(column, 0, 0, tail);
        }
        IntervalRow[] balls = new IntervalRow[height()];
        Arrays.fill(balls, ball.build());
        return new IntervalMatrix(rows, columns, 0, precise).plus(new IntervalMatrix(balls, columns, 0, false));
    }

    /** Moves the entries below this share of the largest into the tail, which keeps the matrix sparse. */
    IntervalMatrix pruned(double share) {
        double threshold = share
                * Arrays.stream(rows).mapToDouble(IntervalRow::largest).max().orElse(0);
        IntervalRow[] kept =
                Arrays.stream(rows).map(row -> row.filtered(threshold, false)).toArray(IntervalRow[]::new);
        IntervalRow[] dropped =
                Arrays.stream(rows).map(row -> row.filtered(threshold, true)).toArray(IntervalRow[]::new);
        return new IntervalMatrix(kept, columns, new IntervalMatrix(dropped, columns, tail, precise).norm(), precise);
    }

    /** Returns a set around zero that holds both sets, and so every weighted mean of their members. */
    IntervalMatrix envelope(IntervalMatrix other) {
        IntervalRow[] result = new IntervalRow[height()];
        Arrays.setAll(result, i -> rows[i].envelope(other.rows[i]));
        return new IntervalMatrix(result, columns, Math.max(tail, other.tail), false);
    }

    /** Returns a bound on the 2-norm of every member: the root of the product of the 1-norm and the infinity norm. */
    double norm() {
        double[] columnSums = new double[columns];
        double largestRow = 0;
        for (IntervalRow row : rows) {
            double sum = 0;
            for (int at = 0; at < row.size(); at++) {
                sum += row.magnitude(at);
                columnSums[row.columns[at]] += row.magnitude(at);
            }
            largestRow = Math.max(largestRow, sum);
        }
        return above(Math.sqrt(largestRow) * Math.sqrt(Arrays.stream(columnSums).reduce(0, Math::max)) + tail);
    }

    /** Returns a number that the size of no member's trace is below. */
    double leastTrace() {
        double sum = 0;
        double doubt = height() * tail;
        for (int i = 0; i < height(); i++) {
            int at = Arrays.binarySearch(rows[i].columns, i);
            if (at >= 0) {
                sum += rows[i].high[at];
                doubt += rows[i].radius[at] + (ROUND_UP - 1) * rows[i].magnitude(at);
            }
        }
        return Math.abs(sum) - above(doubt);
    }

    /** Returns the nearest doubles, for searches. Nothing is proved about them. */
    Sparse midpoint() {
        return entries((row, at) -> row.high[at]);
    }

    /** Returns a one wherever an entry is stored. */
    Sparse pattern() {
        return entries((row, at) -> 1);
    }

    private Sparse entries(Entry entry) {
        Sparse.Builder matrix = new Sparse.Builder(height(), columns);
        for (int i = 0; i < height(); i++) {
            for (int at = 0; at < rows[i].size(); at++) {
                matrix.add(i, rows[i].columns[at], entry.of(rows[i], at));
            }
        }
        return matrix.build();
    }

    private static double above(double bound) {
        return bound * ROUND_UP + RowAccumulator.UNDERFLOW;
    }

    private static void requireShape(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("the shapes do not fit");
        }
    }

    private interface Entry {
        double of(IntervalRow row, int at);
    }
}
