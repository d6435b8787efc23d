package org.cascadelang.core.internal.lmi;

import org.ejml.data.DMatrixRMaj;

/** A matrix of variables, with its part of the cost. It starts at zero and costs nothing unless told otherwise. */
public final class Unknown {
    final int id;
    final int rows;
    final int columns;
    final boolean symmetric;
    double start;
    double traceCost;
    double squareCost;

    /** Where its variables begin in the solver's vector. */
    int offset;

    Unknown(int id, int rows, int columns, boolean symmetric) {
        this.id = id;
        this.rows = rows;
        this.columns = columns;
        this.symmetric = symmetric;
    }

    /** Starts the search at the identity. */
    public Unknown startingAtIdentity() {
        start = 1;
        return this;
    }

    /** Adds this multiple of its trace to the cost. */
    public Unknown costingTrace(double weight) {
        traceCost += weight;
        return this;
    }

    /** Adds this multiple of the sum of its variables' squares to the cost. */
    public Unknown costingSquares(double weight) {
        squareCost += weight;
        return this;
    }

    public int rows() {
        return rows;
    }

    int size() {
        return symmetric ? rows * (rows + 1) / 2 : rows * columns;
    }

    DMatrixRMaj valueIn(double[] point) {
        DMatrixRMaj value = new DMatrixRMaj(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                value.unsafe_set(i, j, point[variable(i, j)]);
            }
        }
        return value;
    }

    int variable(int row, int column) {
        if (!symmetric) {
            return offset + row * columns + column;
        }
        int high = Math.max(row, column);
        return offset + high * (high + 1) / 2 + Math.min(row, column);
    }
}
