package org.cascadelang.core.internal.ranges.enclosure;

import org.cascadelang.core.internal.support.Interval;

/** A matrix whose exact entries are each within a radius of a double. An entry that is exactly zero stays so. */
final class MidRadiusMatrix {
    private static final double EPSILON = 0x1p-52;

    final int rows;
    final int columns;
    final double[] middle;
    final double[] radius;

    MidRadiusMatrix(int rows, int columns) {
        this(rows, columns, new double[rows * columns]);
    }

    /** Takes exact entries, row by row, and does not copy them. */
    MidRadiusMatrix(int rows, int columns, double[] entries) {
        this.rows = rows;
        this.columns = columns;
        middle = entries;
        radius = new double[rows * columns];
    }

    static MidRadiusMatrix of(Interval value) {
        MidRadiusMatrix scalar = new MidRadiusMatrix(1, 1, new double[] {value.middle()});
        scalar.radius[0] = value.radius();
        return scalar;
    }

    Interval entry(int at) {
        return Interval.of(middle[at]).plus(Interval.of(-radius[at], radius[at]));
    }

    boolean isZero(int at) {
        return middle[at] == 0 && radius[at] == 0;
    }

    boolean isZero() {
        for (int at = 0; at < middle.length; at++) {
            if (!isZero(at)) {
                return false;
            }
        }
        return true;
    }

    MidRadiusMatrix plus(MidRadiusMatrix other) {
        MidRadiusMatrix sum = new MidRadiusMatrix(rows, columns);
        for (int at = 0; at < middle.length; at++) {
            sum.middle[at] = middle[at] + other.middle[at];
            double rounding = middle[at] == 0 || other.middle[at] == 0 ? 0 : EPSILON * Math.abs(sum.middle[at]);
            sum.radius[at] = (radius[at] + other.radius[at] + rounding) * (1 + 4 * EPSILON);
        }
        return sum;
    }

    MidRadiusMatrix times(MidRadiusMatrix other) {
        int width = other.columns;
        MidRadiusMatrix product = new MidRadiusMatrix(rows, width);
        double rounding = (columns + 4) * EPSILON;
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < columns; k++) {
                if (!isZero(i * columns + k)) {
                    product.addRow(
                            i * width, middle[i * columns + k], radius[i * columns + k], other, k * width, width);
                }
            }
        }
        product.widen(rounding);
        return product;
    }

    /** Multiplies by a matrix of one entry. */
    MidRadiusMatrix scaled(MidRadiusMatrix scalar) {
        MidRadiusMatrix product = new MidRadiusMatrix(rows, columns);
        product.addRow(0, scalar.middle[0], scalar.radius[0], this, 0, middle.length);
        product.widen(4 * EPSILON);
        return product;
    }

    private void addRow(int to, double factor, double doubt, MidRadiusMatrix source, int from, int count) {
        boolean isExact = Math.abs(factor) == 1;
        for (int j = 0; j < count; j++) {
            double entry = source.middle[from + j];
            double spread = source.radius[from + j];
            if (entry != 0 || spread != 0) {
                double term = factor * entry;
                double before = middle[to + j];
                middle[to + j] = before + term;
                double error = Math.abs(factor) * spread + doubt * (Math.abs(entry) + spread);
                if (!isExact && Math.abs(entry) != 1) {
                    error += EPSILON * Math.abs(term) + AffineForm.UNDERFLOW;
                }
                if (doubt != 0 || spread != 0) {
                    error += AffineForm.UNDERFLOW;
                }
                radius[to + j] += error + (before == 0 ? 0 : EPSILON * Math.abs(middle[to + j]));
            }
        }
    }

    private void widen(double share) {
        for (int at = 0; at < radius.length; at++) {
            radius[at] *= 1 + 4 * share;
        }
    }

    MidRadiusMatrix transposed() {
        MidRadiusMatrix transposed = new MidRadiusMatrix(columns, rows);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                transposed.middle[j * rows + i] = middle[i * columns + j];
                transposed.radius[j * rows + i] = radius[i * columns + j];
            }
        }
        return transposed;
    }

    /** Returns this block inside a larger matrix of zeros. */
    MidRadiusMatrix placed(int height, int width, int top, int left) {
        MidRadiusMatrix larger = new MidRadiusMatrix(height, width);
        for (int i = 0; i < rows; i++) {
            System.arraycopy(middle, i * columns, larger.middle, (top + i) * width + left, columns);
            System.arraycopy(radius, i * columns, larger.radius, (top + i) * width + left, columns);
        }
        return larger;
    }
}
