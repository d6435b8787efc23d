package org.cascadelang.core.internal.linalg;

import org.cascadelang.core.Matrix;

/** Cuts and joins matrices. Nothing here rounds. */
public final class Blocks {
    private Blocks() {}

    public static Matrix identity(int size) {
        double[] entries = new double[size * size];
        for (int k = 0; k < size; k++) {
            entries[k * size + k] = 1;
        }
        return Matrix.rowMajor(size, size, entries);
    }

    /** Returns the block of this size at this place. What lies beyond the matrix is zero. */
    public static Matrix part(Matrix matrix, int top, int left, int rows, int columns) {
        double[] entries = new double[rows * columns];
        for (int i = Math.max(0, -top); i < Math.min(rows, matrix.rows() - top); i++) {
            for (int j = Math.max(0, -left); j < Math.min(columns, matrix.columns() - left); j++) {
                entries[i * columns + j] = matrix.get(top + i, left + j);
            }
        }
        return Matrix.rowMajor(rows, columns, entries);
    }

    /** Returns the matrix cut or filled with zeros to this size. */
    public static Matrix resized(Matrix matrix, int rows, int columns) {
        return matrix.rows() == rows && matrix.columns() == columns ? matrix : part(matrix, 0, 0, rows, columns);
    }

    /** Returns zeros of this size, with a block at this place. */
    public static Matrix placed(Matrix block, int top, int left, int rows, int columns) {
        return part(block, -top, -left, rows, columns);
    }

    public static Matrix diagonal(Matrix first, Matrix second) {
        int rows = first.rows() + second.rows();
        int columns = first.columns() + second.columns();
        return resized(first, rows, columns).plus(placed(second, first.rows(), first.columns(), rows, columns));
    }

    /** Returns the matrix that also passes this many further signals through. */
    public static Matrix besideIdentity(Matrix matrix, int size) {
        return size == 0 ? matrix : diagonal(matrix, identity(size));
    }
}
