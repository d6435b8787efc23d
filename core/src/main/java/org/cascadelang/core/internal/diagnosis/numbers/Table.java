package org.cascadelang.core.internal.diagnosis.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.cascadelang.core.Matrix;

/** A small dense matrix in any arithmetic. Only {@link #set} and the {@code add} methods change it. */
public final class Table<T extends Scalar<T>> {
    private final DoubleFunction<T> arithmetic;
    private final int rows;
    private final int columns;
    private final Object[] entries;

    /** Starts with zeros. An arithmetic is given by its way to read a double, such as {@code Exact::of}. */
    public Table(int rows, int columns, DoubleFunction<T> arithmetic) {
        this.arithmetic = arithmetic;
        this.rows = rows;
        this.columns = columns;
        entries = new Object[rows * columns];
        Arrays.fill(entries, arithmetic.apply(0));
    }

    public static <T extends Scalar<T>> Table<T> of(Matrix matrix, DoubleFunction<T> arithmetic) {
        Table<T> table = new Table<>(matrix.rows(), matrix.columns(), arithmetic);
        for (int row = 0; row < table.rows; row++) {
            for (int column = 0; column < table.columns; column++) {
                table.set(row, column, arithmetic.apply(matrix.get(row, column)));
            }
        }
        return table;
    }

    public static <T extends Scalar<T>> Table<T> identity(int size, DoubleFunction<T> arithmetic) {
        Table<T> table = new Table<>(size, size, arithmetic);
        for (int i = 0; i < size; i++) {
            table.set(i, i, arithmetic.apply(1));
        }
        return table;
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
    public void add(int top, int left, Table<T> block) {
        for (int row = 0; row < block.rows; row++) {
            for (int column = 0; column < block.columns; column++) {
                set(top + row, left + column, get(top + row, left + column).plus(block.get(row, column)));
            }
        }
    }

    /** Adds a multiple of a row of {@code source} to one of ours, and returns what that cost. */
    public long addRow(int row, T factor, Table<T> source, int sourceRow) {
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

    public Table<T> plus(Table<T> other) {
        Table<T> sum = map(entry -> entry, arithmetic);
        sum.add(0, 0, other);
        return sum;
    }

    public Table<T> times(Table<T> right) {
        Table<T> product = new Table<>(rows, right.columns, arithmetic);
        for (int row = 0; row < rows; row++) {
            for (int inner = 0; inner < columns; inner++) {
                product.addRow(row, get(row, inner), right, inner);
            }
        }
        return product;
    }

    public Table<T> times(double factor) {
        T scalar = arithmetic.apply(factor);
        return map(entry -> entry.times(scalar), arithmetic);
    }

    public Table<T> transpose() {
        Table<T> transpose = new Table<>(columns, rows, arithmetic);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                transpose.set(column, row, get(row, column));
            }
        }
        return transpose;
    }

    /** Returns {@code M + M'}. */
    public Table<T> plusTranspose() {
        return plus(transpose());
    }

    public Table<T> pickRows(List<Integer> picked) {
        Table<T> part = new Table<>(picked.size(), columns, arithmetic);
        for (int row = 0; row < picked.size(); row++) {
            System.arraycopy(entries, picked.get(row) * columns, part.entries, row * columns, columns);
        }
        return part;
    }

    public Table<T> pickColumns(List<Integer> picked) {
        Table<T> part = new Table<>(rows, picked.size(), arithmetic);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < picked.size(); column++) {
                part.set(row, column, get(row, picked.get(column)));
            }
        }
        return part;
    }

    /** Returns the columns that are not zero. */
    public List<Integer> usedColumns() {
        return Indices.where(
                columns,
                column ->
                        !Indices.where(rows, row -> !get(row, column).isZero()).isEmpty());
    }

    public <U extends Scalar<U>> Table<U> map(Function<T, U> conversion, DoubleFunction<U> target) {
        Table<U> mapped = new Table<>(rows, columns, target);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                mapped.set(row, column, conversion.apply(get(row, column)));
            }
        }
        return mapped;
    }

    /** Returns independent rows e that span all solutions of {@code e M = 0}. Pivots are not chosen for size. */
    public Table<T> leftNullSpace() {
        Table<T> work = map(entry -> entry, arithmetic);
        Table<T> mixes = identity(rows, arithmetic);
        List<Integer> left = Indices.upTo(rows);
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
