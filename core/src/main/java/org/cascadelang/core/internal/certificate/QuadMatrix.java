package org.cascadelang.core.internal.certificate;

import java.util.Arrays;
import org.cascadelang.core.Matrix;
import org.ojalgo.scalar.Quadruple;

/**
 * A matrix of 32-digit numbers. Beside each entry runs its size: what it would be if no terms had cancelled. The
 * rounding error of an entry is a small multiple of 1e-32 times its size.
 */
final class QuadMatrix {
    /** Added to the size of every product, to cover underflow. */
    private static final double TINY = 1e-260;

    /** Above this size, underflow has not changed an entry. */
    private static final double IN_RANGE = 1e-200;

    final int rows;
    final int columns;
    private final Quadruple[] values;
    private final double[] sizes;

    QuadMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        values = new Quadruple[rows * columns];
        sizes = new double[rows * columns];
        Arrays.fill(values, Quadruple.ZERO);
    }

    static QuadMatrix of(Matrix matrix) {
        QuadMatrix result = new QuadMatrix(matrix.rows(), matrix.columns());
        double[] entries = matrix.toRowMajor();
        for (int at = 0; at < entries.length; at++) {
            result.values[at] = exactly(entries[at]);
            result.sizes[at] = Math.abs(entries[at]);
        }
        return result;
    }

    /** {@code Quadruple.valueOf} splits a double into halves, whose products keep only 24 digits. A sum does not. */
    private static Quadruple exactly(double value) {
        return value == 0 ? Quadruple.ZERO : Quadruple.ZERO.add(value);
    }

    double get(int row, int column) {
        // Adding 0 turns -0 into 0, which a fingerprint would tell apart.
        return values[row * columns + column].doubleValue() + 0.0;
    }

    double size(int row, int column) {
        return sizes[row * columns + column];
    }

    /** Returns whether an entry is a true zero or of an ordinary size, so that a test for equality means something. */
    boolean isInRange(int row, int column) {
        return size(row, column) == 0 || size(row, column) > IN_RANGE;
    }

    QuadMatrix copy() {
        return block(0, 0, rows, columns);
    }

    QuadMatrix block(int top, int left, int height, int width) {
        QuadMatrix block = new QuadMatrix(height, width);
        for (int i = 0; i < height; i++) {
            System.arraycopy(values, (top + i) * columns + left, block.values, i * width, width);
            System.arraycopy(sizes, (top + i) * columns + left, block.sizes, i * width, width);
        }
        return block;
    }

    QuadMatrix transpose() {
        QuadMatrix result = new QuadMatrix(columns, rows);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                result.values[j * rows + i] = values[i * columns + j];
                result.sizes[j * rows + i] = sizes[i * columns + j];
            }
        }
        return result;
    }

    QuadMatrix times(QuadMatrix right) {
        QuadMatrix product = new QuadMatrix(rows, right.columns);
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < columns; k++) {
                product.addToRow(i, 0, values[i * columns + k], sizes[i * columns + k], right, k, 0, right.columns);
            }
        }
        return product;
    }

    /** Adds a multiple of a block at this place. */
    QuadMatrix add(double weight, int top, int left, QuadMatrix block) {
        Quadruple factor = weight == 1 ? Quadruple.ONE : exactly(weight);
        for (int i = 0; i < block.rows; i++) {
            addToRow(top + i, left, factor, Math.abs(weight), block, i, 0, block.columns);
        }
        return this;
    }

    /** Adds a multiple of a block at this place, and of its transpose at the mirrored one. */
    QuadMatrix addMirrored(double weight, int top, int left, QuadMatrix block) {
        return add(weight, top, left, block).add(weight, left, top, block.transpose());
    }

    void addToDiagonal(int index, double value) {
        if (value != 0) {
            addToDiagonal(index, exactly(value));
        }
    }

    private void addToDiagonal(int index, Quadruple value) {
        values[index * columns + index] = values[index * columns + index].add(value);
        sizes[index * columns + index] += value.norm();
    }

    /** Adds the square of a number, whose digits may be lost to underflow. */
    void addSquareToDiagonal(int index, double value) {
        addToDiagonal(index, exactly(value).multiply(exactly(value)));
        sizes[index * columns + index] += TINY;
    }

    /**
     * One step of a symmetric elimination: subtracts {@code source[k][own] / source[k][k]} times a stretch of the
     * source's row k from a row of this matrix, from column {@code left} on.
     */
    void reduceRow(int row, int left, QuadMatrix source, int k, int own, int first, int end) {
        int pivot = k * source.columns + k;
        int entry = k * source.columns + own;
        if (source.sizes[entry] != 0) {
            Quadruple factor = source.values[entry].divide(source.values[pivot]).negate();
            double uncertainty = source.sizes[pivot] / source.values[pivot].doubleValue();
            double size = uncertainty * source.sizes[entry] / source.values[pivot].doubleValue() + TINY;
            addToRow(row, left, factor, size, source, k, first, end);
        }
    }

    /** Most factors are 1 and most entries are new, and a number that is shared costs no memory. */
    @SuppressWarnings("ReferenceEquality")
    private void addToRow(
            int row, int left, Quadruple factor, double size, QuadMatrix source, int k, int first, int end) {
        if (size == 0) {
            return;
        }
        for (int j = first, at = row * columns + left; j < end; j++, at++) {
            int from = k * source.columns + j;
            if (source.sizes[from] != 0) {
                Quadruple term = factor == Quadruple.ONE ? source.values[from] : factor.multiply(source.values[from]);
                values[at] = values[at] == Quadruple.ZERO ? term : values[at].add(term);
                sizes[at] += size * source.sizes[from] + TINY;
            }
        }
    }

    /** Forgets how the entries of a row came about, where their errors are accounted for elsewhere. */
    void settleRow(int row) {
        for (int at = row * columns; at < (row + 1) * columns; at++) {
            sizes[at] = Math.abs(values[at].doubleValue());
        }
    }

    /** Returns the nearest doubles. */
    Matrix rounded() {
        double[] entries = new double[values.length];
        Arrays.setAll(entries, at -> get(at / columns, at % columns));
        return Matrix.rowMajor(rows, columns, entries);
    }

    /** Returns doubles that claim no more than this symmetric matrix, of which only the upper triangle is read. */
    Matrix roundedDown(double shave) {
        double[] entries = new double[rows * rows];
        for (int i = 0; i < rows; i++) {
            for (int j = i; j < rows; j++) {
                entries[i * rows + j] = i == j ? get(i, i) * (1 - rows * shave) : get(i, j);
                entries[j * rows + i] = entries[i * rows + j];
            }
        }
        return Matrix.rowMajor(rows, rows, entries);
    }
}
