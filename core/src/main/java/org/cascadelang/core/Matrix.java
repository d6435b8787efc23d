package org.cascadelang.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable dense matrix of finite numbers. Either dimension may be zero. Indices start at 0. */
public final class Matrix {
    private final int rows;
    private final int columns;
    private final double[] entries;

    private Matrix(int rows, int columns, double[] entries) {
        if (rows < 0 || columns < 0 || entries.length != (long) rows * columns) {
            throw new IllegalArgumentException(entries.length + " entries do not fill " + rows + "x" + columns);
        }
        for (double entry : entries) {
            if (!Double.isFinite(entry)) {
                throw new IllegalArgumentException("a matrix entry is not finite: " + entry);
            }
        }
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    /** Returns the 1x1 matrix that holds this number. */
    public static Matrix of(double value) {
        return new Matrix(1, 1, new double[] {value});
    }

    /** Returns the matrix with these rows, which must be equally long. */
    public static Matrix of(double[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        double[] entries = new double[rows.length * columns];
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != columns) {
                throw new IllegalArgumentException("the rows of a matrix differ in length");
            }
            System.arraycopy(rows[i], 0, entries, i * columns, columns);
        }
        return new Matrix(rows.length, columns, entries);
    }

    /** Returns the matrix whose entries are listed row by row. */
    public static Matrix rowMajor(int rows, int columns, double... entries) {
        return new Matrix(rows, columns, entries.clone());
    }

    /** Returns the matrix with this one row. */
    public static Matrix row(double... entries) {
        return rowMajor(1, entries.length, entries);
    }

    /** Returns the matrix with this one column. */
    public static Matrix column(double... entries) {
        return rowMajor(entries.length, 1, entries);
    }

    /** Returns a matrix of zeros. */
    public static Matrix zeros(int rows, int columns) {
        return new Matrix(rows, columns, new double[Math.multiplyExact(rows, columns)]);
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns one entry. */
    public double get(int row, int column) {
        if (column < 0 || column >= columns) {
            throw new IndexOutOfBoundsException("column " + column + " of a " + shape() + " matrix");
        }
        return entries[row * columns + column];
    }

    /** Returns whether there are no entries, which is how an absent slot looks. */
    public boolean isEmpty() {
        return entries.length == 0;
    }

    /** Returns the size of the largest entry, or 0 without entries. */
    public double maxAbs() {
        double largest = 0;
        for (double entry : entries) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Returns whether every entry is zero. */
    public boolean isZero() {
        return maxAbs() == 0;
    }

    /** Returns the sum with a matrix of the same shape. */
    public Matrix plus(Matrix other) {
        other.requireShape("the second term", rows, columns);
        double[] sum = new double[entries.length];
        Arrays.setAll(sum, i -> entries[i] + other.entries[i]);
        return new Matrix(rows, columns, sum);
    }

    /** Returns a copy of the entries, row by row. */
    public double[] toRowMajor() {
        return entries.clone();
    }

    /** Returns a copy of the rows. */
    public double[][] toArray() {
        double[][] copy = new double[rows][];
        Arrays.setAll(copy, i -> Arrays.copyOfRange(entries, i * columns, (i + 1) * columns));
        return copy;
    }

    /** Returns the shape as text, such as {@code 2x3}. */
    public String shape() {
        return rows + "x" + columns;
    }

    Matrix requireShape(String role, int dueRows, int dueColumns) {
        if (rows != dueRows || columns != dueColumns) {
            throw new IllegalArgumentException(role + " is " + shape() + ", but must be " + dueRows + "x" + dueColumns);
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that
                && rows == that.rows
                && columns == that.columns
                && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return 31 * rows + Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(toArray());
    }
}
