package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.Matrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** An immutable sparse matrix, so that formulas on EJML's compressed columns read like formulas. */
public final class Sparse {
    final DMatrixSparseCSC data;

    private Sparse(DMatrixSparseCSC data) {
        this.data = data;
    }

    /** Returns a matrix without entries. */
    public static Sparse zeros(int rows, int columns) {
        return new Builder(rows, columns).build();
    }

    /** Returns the identity. */
    public static Sparse identity(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return diagonal(ones);
    }

    /** Returns the matrix with this diagonal. */
    public static Sparse diagonal(double[] entries) {
        Builder builder = new Builder(entries.length, entries.length);
        for (int i = 0; i < entries.length; i++) {
            builder.add(i, i, entries[i]);
        }
        return builder.build();
    }

    /** Returns the matrix with these square blocks on its diagonal. */
    public static Sparse blockDiagonal(List<Matrix> blocks) {
        int size = blocks.stream().mapToInt(Matrix::rows).sum();
        Builder builder = new Builder(size, size);
        int corner = 0;
        for (Matrix block : blocks) {
            builder.add(corner, corner, block);
            corner += block.rows();
        }
        return builder.build();
    }

    /** Returns the matrix that picks these entries from a vector of this length. */
    public static Sparse picking(int[] indices, int length) {
        Builder builder = new Builder(indices.length, length);
        for (int i = 0; i < indices.length; i++) {
            builder.add(i, indices[i], 1);
        }
        return builder.build();
    }

    /** Returns the non-zero entries of a dense matrix. */
    public static Sparse of(DMatrixRMaj dense) {
        return new Builder(dense.numRows, dense.numCols).add(0, 0, dense).build();
    }

    public static Sparse of(Matrix dense) {
        return new Builder(dense.rows(), dense.columns()).add(0, 0, dense).build();
    }

    public int rows() {
        return data.numRows;
    }

    public int columns() {
        return data.numCols;
    }

    public boolean isZero() {
        return maxAbs() == 0;
    }

    public Sparse plus(Sparse other) {
        return new Sparse(CommonOps_DSCC.add(1, data, 1, other.data, null, null, null));
    }

    public Sparse minus(Sparse other) {
        return plus(other.times(-1));
    }

    public Sparse times(double factor) {
        return map((row, column, value) -> factor * value);
    }

    public Sparse times(Sparse right) {
        return new Sparse(CommonOps_DSCC.mult(data, right.data, null));
    }

    public DMatrixRMaj times(DMatrixRMaj right) {
        return CommonOps_DSCC.mult(data, right, null);
    }

    public double[] times(double[] vector) {
        return times(DMatrixRMaj.wrap(vector.length, 1, vector)).data;
    }

    public Sparse transpose() {
        return new Sparse(CommonOps_DSCC.transpose(data, null, null));
    }

    /** Returns {@code M + M'}. */
    public Sparse plusTranspose() {
        return plus(transpose());
    }

    public Sparse abs() {
        return map((row, column, value) -> Math.abs(value));
    }

    /** Returns {@code inv(T) M T} for the diagonal T with these entries. */
    public Sparse similar(double[] scales) {
        return map((row, column, value) -> value * (scales[column] / scales[row]));
    }

    /** Returns the matrix whose stored entries are replaced. */
    public Sparse map(Mapping mapping) {
        DMatrixSparseCSC copy = data.copy();
        for (int column = 0; column < copy.numCols; column++) {
            for (int at = copy.col_idx[column]; at < copy.col_idx[column + 1]; at++) {
                copy.nz_values[at] = mapping.apply(copy.nz_rows[at], column, copy.nz_values[at]);
            }
        }
        return new Sparse(copy);
    }

    /** Returns the matrix without the entries up to this size. */
    public Sparse pruned(double threshold) {
        DMatrixSparseCSC kept = new DMatrixSparseCSC(rows(), columns(), 0);
        CommonOps_DSCC.removeZeros(data, kept, threshold);
        return new Sparse(kept);
    }

    /** Returns the number of stored entries. */
    public int entries() {
        return data.nz_length;
    }

    /** Returns the number of multiplications in a product. */
    public long work(Sparse right) {
        long work = 0;
        for (int at = 0; at < right.data.nz_length; at++) {
            int column = right.data.nz_rows[at];
            work += data.col_idx[column + 1] - data.col_idx[column];
        }
        return work;
    }

    /** Returns the rows and columns with these indices, in this order, in time linear in their entries. */
    public Sparse select(int[] indices) {
        return select(indices, indices);
    }

    /** Returns these rows of these columns, in time linear in the entries of the columns. */
    public Sparse select(int[] rowIndices, int[] columnIndices) {
        Map<Integer, Integer> place = new HashMap<>();
        for (int index : rowIndices) {
            place.put(index, place.size());
        }
        Builder builder = new Builder(rowIndices.length, columnIndices.length);
        for (int i = 0; i < columnIndices.length; i++) {
            int target = i;
            forEachIn(columnIndices[i], (row, column, value) -> {
                Integer found = place.get(row);
                if (found != null) {
                    builder.add(found, target, value);
                }
            });
        }
        return builder.build();
    }

    /** Visits each non-zero entry. */
    public void forEach(Visitor visitor) {
        for (int column = 0; column < data.numCols; column++) {
            forEachIn(column, visitor);
        }
    }

    /** Visits each non-zero entry of one column. */
    public void forEachIn(int column, Visitor visitor) {
        for (int at = data.col_idx[column]; at < data.col_idx[column + 1]; at++) {
            if (data.nz_values[at] != 0) {
                visitor.accept(data.nz_rows[at], column, data.nz_values[at]);
            }
        }
    }

    public double[] diagonal() {
        double[] diagonal = new double[columns()];
        forEach((row, column, value) -> diagonal[column] += row == column ? value : 0);
        return diagonal;
    }

    /** Returns the sum of the sizes in each column. */
    public double[] columnSums() {
        double[] sums = new double[columns()];
        forEach((row, column, value) -> sums[column] += Math.abs(value));
        return sums;
    }

    /** Returns the 1-norm. */
    public double norm() {
        return Arrays.stream(columnSums()).max().orElse(0);
    }

    public double maxAbs() {
        return Arrays.stream(data.nz_values, 0, data.nz_length)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    public DMatrixRMaj dense() {
        DMatrixRMaj dense = new DMatrixRMaj(rows(), columns());
        forEach(dense::unsafe_set);
        return dense;
    }

    /** Receives an entry. */
    @FunctionalInterface
    public interface Visitor {
        void accept(int row, int column, double value);
    }

    /** Gives an entry its new value. */
    @FunctionalInterface
    public interface Mapping {
        double apply(int row, int column, double value);
    }

    /** Sums entries and blocks, each placed by its top left corner. */
    public static final class Builder {
        private final DMatrixSparseTriplet entries;

        public Builder(int rows, int columns) {
            entries = new DMatrixSparseTriplet(rows, columns, 16);
        }

        public Builder add(int row, int column, double value) {
            if (value != 0) {
                entries.addItem(row, column, value);
            }
            return this;
        }

        public Builder add(int top, int left, Sparse block) {
            block.forEach((row, column, value) -> add(top + row, left + column, value));
            return this;
        }

        public Builder add(int top, int left, Matrix block) {
            return add(top, left, DMatrixRMaj.wrap(block.rows(), block.columns(), block.toRowMajor()));
        }

        public Builder add(int top, int left, DMatrixRMaj block) {
            for (int row = 0; row < block.numRows; row++) {
                for (int column = 0; column < block.numCols; column++) {
                    add(top + row, left + column, block.unsafe_get(row, column));
                }
            }
            return this;
        }

        public Builder addIdentity(int top, int left, int size) {
            for (int i = 0; i < size; i++) {
                add(top + i, left + i, 1);
            }
            return this;
        }

        /** Adds a block off the diagonal, and its transpose at the mirrored place. */
        public Builder addMirrored(int first, int second, Sparse block) {
            return add(first, second, block).add(second, first, block.transpose());
        }

        public Sparse build() {
            DMatrixSparseCSC columns = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
            CommonOps_DSCC.duplicatesAdd(columns, null);
            return new Sparse(columns);
        }
    }
}
