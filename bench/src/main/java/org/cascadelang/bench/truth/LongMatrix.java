package org.cascadelang.bench.truth;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/** A small matrix of numbers with 80 digits. */
final class LongMatrix {
    static final MathContext DIGITS = new MathContext(80);

    private final BigDecimal[][] entries;
    final int rows;
    final int columns;

    LongMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        entries = new BigDecimal[rows][columns];
        Arrays.stream(entries).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    }

    static LongMatrix of(Matrix matrix) {
        LongMatrix copy = new LongMatrix(matrix.rows(), matrix.columns());
        for (int i = 0; i < copy.rows; i++) {
            for (int j = 0; j < copy.columns; j++) {
                copy.entries[i][j] = new BigDecimal(matrix.get(i, j));
            }
        }
        return copy;
    }

    static LongMatrix identity(int size) {
        LongMatrix identity = new LongMatrix(size, size);
        IntStream.range(0, size).forEach(i -> identity.entries[i][i] = BigDecimal.ONE);
        return identity;
    }

    double get(int row, int column) {
        return entries[row][column].doubleValue();
    }

    /** Adds a block at this place, and returns this matrix. */
    LongMatrix add(int top, int left, LongMatrix block) {
        for (int i = 0; i < block.rows; i++) {
            for (int j = 0; j < block.columns; j++) {
                entries[top + i][left + j] = entries[top + i][left + j].add(block.entries[i][j], DIGITS);
            }
        }
        return this;
    }

    LongMatrix plus(LongMatrix other) {
        return new LongMatrix(rows, columns).add(0, 0, this).add(0, 0, other);
    }

    LongMatrix times(double factor) {
        BigDecimal exact = new BigDecimal(factor);
        return map(entry -> entry.multiply(exact, DIGITS));
    }

    LongMatrix map(UnaryOperator<BigDecimal> change) {
        LongMatrix changed = new LongMatrix(rows, columns);
        IntStream.range(0, rows).forEach(i -> Arrays.setAll(changed.entries[i], j -> change.apply(entries[i][j])));
        return changed;
    }

    LongMatrix times(LongMatrix right) {
        LongMatrix product = new LongMatrix(rows, right.columns);
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < columns; k++) {
                product.addToRow(i, entries[i][k], right.entries[k]);
            }
        }
        return product;
    }

    private void addToRow(int row, BigDecimal factor, BigDecimal[] source) {
        for (int j = 0; j < columns && factor.signum() != 0; j++) {
            if (source[j].signum() != 0) {
                entries[row][j] = entries[row][j].add(factor.multiply(source[j]), DIGITS);
            }
        }
    }

    LongMatrix transpose() {
        LongMatrix turned = new LongMatrix(columns, rows);
        IntStream.range(0, columns).forEach(j -> Arrays.setAll(turned.entries[j], i -> entries[i][j]));
        return turned;
    }

    LongMatrix plusTranspose() {
        return plus(transpose());
    }

    /** Returns the largest sum of the sizes in a row. */
    double norm() {
        return Arrays.stream(entries)
                .mapToDouble(row -> Arrays.stream(row)
                        .map(BigDecimal::abs)
                        .reduce(BigDecimal.ZERO, (a, b) -> a.add(b, MathContext.DECIMAL64))
                        .doubleValue())
                .max()
                .orElse(0);
    }

    /**
     * Tests a symmetric matrix by elimination.
     *
     * @param mayVanish the rows that are passed over if their pivot is zero
     */
    boolean isPositive(IntPredicate mayVanish) {
        LongMatrix rest = map(entry -> entry);
        for (int k = 0; k < rows; k++) {
            BigDecimal pivot = rest.entries[k][k];
            if (pivot.signum() < 0 || (pivot.signum() == 0 && !mayVanish.test(k))) {
                return false;
            }
            for (int i = k + 1; i < rows && pivot.signum() > 0; i++) {
                rest.addToRow(i, rest.entries[i][k].divide(pivot, DIGITS).negate(), rest.entries[k]);
            }
        }
        return true;
    }
}
