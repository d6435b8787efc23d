package org.cascadelang.core.internal.refutation.arithmetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The span of some rows, in an arithmetic without rounding.
 *
 * @param basis in reduced echelon form
 * @param pivots the columns in which the basis is the identity
 */
public record RowSpace<T extends Scalar<T>>(ScalarMatrix<T> basis, List<Integer> pivots) {
    /** Rates an entry in a column as a pivot. */
    @FunctionalInterface
    public interface Preference<T> {
        double of(T entry, int column);
    }

    public static <T extends Scalar<T>> RowSpace<T> of(ScalarMatrix<T> rows) {
        return of(rows, (entry, column) -> 0);
    }

    public static <T extends Scalar<T>> RowSpace<T> of(ScalarMatrix<T> rows, Preference<T> preference) {
        ScalarMatrix<T> work = rows.pickRows(IndexLists.upTo(rows.rows()));
        List<Integer> kept = new ArrayList<>();
        List<Integer> pivots = new ArrayList<>();
        for (int row : IndexLists.upTo(work.rows())) {
            IndexLists.where(work.columns(), column -> !work.get(row, column).isZero()).stream()
                    .max(Comparator.comparingDouble(column -> preference.of(work.get(row, column), column)))
                    .ifPresent(pivot -> {
                        eliminate(work, row, pivot);
                        kept.add(row);
                        pivots.add(pivot);
                    });
        }
        return new RowSpace<>(work.pickRows(kept), pivots);
    }

    private static <T extends Scalar<T>> void eliminate(ScalarMatrix<T> work, int row, int pivot) {
        T lead = work.get(row, pivot);
        for (int column = 0; column < work.columns(); column++) {
            if (!work.get(row, column).isZero()) {
                work.set(row, column, work.get(row, column).over(lead));
            }
        }
        for (int other = 0; other < work.rows(); other++) {
            if (other != row) {
                work.addRow(other, work.get(other, pivot).negated(), work, row);
            }
        }
    }

    public int dimension() {
        return pivots.size();
    }

    /** Returns what is left of each row once this space is taken out. It is zero in the pivots. */
    public ScalarMatrix<T> remainder(ScalarMatrix<T> rows) {
        return rows.minus(rows.pickColumns(pivots).times(basis));
    }

    /** Returns the sum of this space and that of more rows. */
    public RowSpace<T> plus(ScalarMatrix<T> rows) {
        return of(basis.above(rows));
    }

    /** Returns the part of this space on which a linear map is zero, given its values on the basis. */
    public RowSpace<T> kernel(ScalarMatrix<T> images) {
        return images.isZero() ? this : of(images.leftNullSpace().times(basis));
    }
}
