package org.cascadelang.core.internal.refutation.arithmetic;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.cascadelang.core.Matrix;

/** A small dense matrix in any arithmetic. Only {@link #set} and the {@code add} methods change it. */
public final class ScalarMatrix<T extends Scalar<T>> {
    private final DoubleFunction<T> arithmetic;
    private final int rows;
    private final int columns;
    private final Object[] entries;

    /** Starts with zeros. An arithmetic is given by its way to read a double, such as {@code Exact::of}. */
    public ScalarMatrix(int rows, int columns, DoubleFunction<T> arithmetic) {
        this.arithmetic = arithmetic;
        this.rows = rows;
        this.columns = columns;
        entries = new Object[rows * columns];
        Arrays.fill(entries, arithmetic.apply(0));
    }

    public static <T extends Scalar<T>> ScalarMatrix<T> of(Matrix matrix, DoubleFunction<T> arithmetic) {
        ScalarMatrix<T> table = new ScalarMatrix<>(matrix.rows(), matrix.columns(), arithmetic);
        for (int row = 0; row < table.rows; row++) {
            for (int column = 0; column < table.columns; column++) {
                table.set(row, column, arithmetic.apply(matrix.get(row, column)));
            }
        }
        return table;
    }

    public static <T extends Scalar<T>> ScalarMatrix<T> identity(int size, DoubleFunction<T> arithmetic) {
        ScalarMatrix<T> table = new ScalarMatrix<>(size, size, arithmetic);
        for (int i = 0; i < size; i++) {
            table.set(i, i, arithmetic.apply(1));
        }
        return table;
    }

    public static <T extends Scalar<T>> ScalarMatrix<T> row(double[] entries, DoubleFunction<T> arithmetic) {
        ScalarMatrix<T> row = new ScalarMatrix<>(1, entries.length, arithmetic);
        Arrays.setAll(row.entries, at -> arithmetic.apply(entries[at]));
        return row;
    }

    public static <T extends Scalar<T>> ScalarMatrix<T> blockDiagonal(
            List<ScalarMatrix<T>> blocks, DoubleFunction<T> arithmetic) {
        ScalarMatrix<T> whole = new ScalarMatrix<>(
                blocks.stream().mapToInt(ScalarMatrix::rows).sum(),
                blocks.stream().mapToInt(ScalarMatrix::columns).sum(),
                arithmetic);
        int top = 0;
        int left = 0;
        for (ScalarMatrix<T> block : blocks) {
            whole.add(top, left, block);
            top += block.rows;
            left += block.columns;
        }
        return whole;
    }

    /** Joins blocks that have this many rows. */
    public static <T extends Scalar<T>> ScalarMatrix<T> sideBySide(
            int rows, List<ScalarMatrix<T>> blocks, DoubleFunction<T> arithmetic) {
        ScalarMatrix<T> whole = new ScalarMatrix<>(
                rows, blocks.stream().mapToInt(ScalarMatrix::columns).sum(), arithmetic);
        int left = 0;
        for (ScalarMatrix<T> block : blocks) {
            whole.add(0, left, block);
            left += block.columns;
        }
        return whole;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    @SuppressWarnings("unchecked")
    public T get(int row, int column) {
        return (T) entries[row * columns + column];
    }

    public void set(int row, int column, T value) {
        entries[row * columns + column] = value;
    }

    /** Adds a block, placed by its top left corner. */
    public void add(int top, int left, ScalarMatrix<T> block) {
        for (int row = 0; row < block.rows; row++) {
            for (int column = 0; column < block.columns; column++) {
                set(top + row, left + column, get(top + row, left + column).plus(block.get(row, column)));
            }
        }
    }

    /** Adds a multiple of a row of {@code source} to one of ours, and returns what that cost. */
    public long addRow(int row, T factor, ScalarMatrix<T> source, int sourceRow) {
        long cost = 0;
        for (int column = 0; column < columns && !factor.isZero(); column++) {
            cost += addProduct(row, column, factor, source.get(sourceRow, column));
        }
        return cost;
    }

    /** Adds a product to one entry, and returns what that cost. */
    public long addProduct(int row, int column, T factor, T other) {
        if (other.isZero()) {
            return 0;
        }
        T sum = get(row, column).plus(factor.times(other));
        set(row, column, sum);
        return sum.cost();
    }

    public ScalarMatrix<T> plus(ScalarMatrix<T> other) {
        ScalarMatrix<T> sum = map(entry -> entry, arithmetic);
        sum.add(0, 0, other);
        return sum;
    }

    public ScalarMatrix<T> minus(ScalarMatrix<T> other) {
        requireShape(other.rows == rows && other.columns == columns);
        return plus(other.map(Scalar::negated, arithmetic));
    }

    /** Returns the sum of the products of the entries. */
    public T dot(ScalarMatrix<T> other) {
        requireShape(other.rows == rows && other.columns == columns);
        T sum = arithmetic.apply(0);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                sum = get(row, column).isZero()
                        ? sum
                        : sum.plus(get(row, column).times(other.get(row, column)));
            }
        }
        return sum;
    }

    private static void requireShape(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("the shapes do not fit");
        }
    }

    public boolean isZero() {
        return Arrays.stream(entries).allMatch(entry -> ((Scalar<?>) entry).isZero());
    }

    public ScalarMatrix<T> times(ScalarMatrix<T> right) {
        requireShape(columns == right.rows);
        ScalarMatrix<T> product = new ScalarMatrix<>(rows, right.columns, arithmetic);
        for (int row = 0; row < rows; row++) {
            for (int inner = 0; inner < columns; inner++) {
                product.addRow(row, get(row, inner), right, inner);
            }
        }
        return product;
    }

    public ScalarMatrix<T> times(double factor) {
        return scaled(arithmetic.apply(factor));
    }

    public ScalarMatrix<T> scaled(T scalar) {
        return map(entry -> entry.times(scalar), arithmetic);
    }

    public ScalarMatrix<T> transpose() {
        ScalarMatrix<T> transpose = new ScalarMatrix<>(columns, rows, arithmetic);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                transpose.set(column, row, get(row, column));
            }
        }
        return transpose;
    }

    /** Returns {@code M + M'}. */
    public ScalarMatrix<T> plusTranspose() {
        return plus(transpose());
    }

    public ScalarMatrix<T> pickRows(List<Integer> picked) {
        ScalarMatrix<T> part = new ScalarMatrix<>(picked.size(), columns, arithmetic);
        for (int row = 0; row < picked.size(); row++) {
            System.arraycopy(entries, picked.get(row) * columns, part.entries, row * columns, columns);
        }
        return part;
    }

    public ScalarMatrix<T> pickColumns(List<Integer> picked) {
        ScalarMatrix<T> part = new ScalarMatrix<>(rows, picked.size(), arithmetic);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < picked.size(); column++) {
                part.set(row, column, get(row, picked.get(column)));
            }
        }
        return part;
    }

    /** Returns this matrix with more rows below it. */
    public ScalarMatrix<T> above(ScalarMatrix<T> below) {
        requireShape(columns == below.columns);
        ScalarMatrix<T> both = new ScalarMatrix<>(rows + below.rows, columns, arithmetic);
        System.arraycopy(entries, 0, both.entries, 0, entries.length);
        System.arraycopy(below.entries, 0, both.entries, entries.length, below.entries.length);
        return both;
    }

    /** Returns the columns that are not zero. */
    public List<Integer> usedColumns() {
        return IndexLists.where(
                columns,
                column -> !IndexLists.where(rows, row -> !get(row, column).isZero())
                        .isEmpty());
    }

    public <U extends Scalar<U>> ScalarMatrix<U> map(Function<T, U> conversion, DoubleFunction<U> target) {
        ScalarMatrix<U> mapped = new ScalarMatrix<>(rows, columns, target);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                mapped.set(row, column, conversion.apply(get(row, column)));
            }
        }
        return mapped;
    }

    /** Returns independent rows e that span all solutions of {@code e M = 0}. Pivots are not chosen for size. */
    public ScalarMatrix<T> leftNullSpace() {
        ScalarMatrix<T> work = map(entry -> entry, arithmetic);
        ScalarMatrix<T> mixes = identity(rows, arithmetic);
        List<Integer> left = IndexLists.upTo(rows);
        for (int column = 0; column < columns; column++) {
            int at = column;
            List<Integer> hit =
                    left.stream().filter(row -> !work.get(row, at).isZero()).toList();
            for (int i = 1; i < hit.size(); i++) {
                T factor =
                        work.get(hit.get(i), at).over(work.get(hit.get(0), at)).negated();
                work.addRow(hit.get(i), factor, work, hit.get(0));
                mixes.addRow(hit.get(i), factor, mixes, hit.get(0));
            }
            hit.stream().findFirst().ifPresent(left::remove);
        }
        return mixes.pickRows(left);
    }
}
