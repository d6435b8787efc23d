package org.cascadelang.core.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Requires a symmetric matrix to be positive definite: a constant, plus terms {@code L V R'} and their transposes. */
public final class Inequality {
    /** The left or right factor of a term. Terms that share one share the work on it. */
    public static final class Side {
        final int first;

        private Side(int first) {
            this.first = first;
        }
    }

    record Term(double weight, Side left, Unknown unknown, Side right) {}

    final int size;
    final DMatrixRMaj constant;
    final List<double[]> vectors = new ArrayList<>();
    final List<Term> terms = new ArrayList<>();

    /** Whether it keeps an unknown positive, so that its collapse is evidence that there is no solution. */
    final boolean isDomain;

    Inequality(int size, boolean isDomain) {
        this.size = size;
        this.isDomain = isDomain;
        constant = new DMatrixRMaj(size, size);
    }

    /** Returns {@code T F T' > 0}. */
    Inequality congruent(DMatrixRMaj t) {
        Inequality other = new Inequality(size, isDomain);
        other.addConstant(0.5, 0, 0, CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(t, constant, null), t, null));
        vectors.forEach(
                vector -> other.vectors.add(CommonOps_DDRM.mult(t, DMatrixRMaj.wrap(size, 1, vector), null).data));
        other.terms.addAll(terms);
        return other;
    }

    /** Returns the factor that is this matrix from this row on, and zero elsewhere. */
    public Side side(int row, DMatrixRMaj matrix) {
        Side side = new Side(vectors.size());
        for (int j = 0; j < matrix.numCols; j++) {
            double[] vector = new double[size];
            for (int i = 0; i < matrix.numRows; i++) {
                vector[row + i] = matrix.unsafe_get(i, j);
            }
            vectors.add(vector);
        }
        return side;
    }

    /** Returns the factor that puts an unknown at these rows. */
    public Side rows(int... rows) {
        Side side = new Side(vectors.size());
        for (int row : rows) {
            double[] vector = new double[size];
            vector[row] = 1;
            vectors.add(vector);
        }
        return side;
    }

    /** Returns the factor that puts an unknown at consecutive rows. */
    public Side range(int first, int count) {
        int[] rows = new int[count];
        for (int i = 0; i < count; i++) {
            rows[i] = first + i;
        }
        return rows(rows);
    }

    /** Adds {@code weight (L V R' + R V' L')}. */
    public void add(double weight, Side left, Unknown unknown, Side right) {
        if (unknown.size() > 0) {
            terms.add(new Term(weight, left, unknown, right));
        }
    }

    /** Adds {@code weight E V E'}, for a symmetric unknown. */
    public void addSymmetric(double weight, Side side, Unknown unknown) {
        add(weight / 2, side, unknown, side);
    }

    /** Adds a multiple of a matrix at this place, and its transpose at the mirrored one. */
    public void addConstant(double weight, int row, int column, DMatrixRMaj matrix) {
        for (int i = 0; i < matrix.numRows; i++) {
            for (int j = 0; j < matrix.numCols; j++) {
                double entry = weight * matrix.unsafe_get(i, j);
                constant.data[(row + i) * size + column + j] += entry;
                constant.data[(column + j) * size + row + i] += entry;
            }
        }
    }

    /** Adds a number to consecutive entries of the diagonal. */
    public void addDiagonal(double value, int first, int count) {
        for (int i = first; i < first + count; i++) {
            constant.data[i * size + i] += value;
        }
    }
}
