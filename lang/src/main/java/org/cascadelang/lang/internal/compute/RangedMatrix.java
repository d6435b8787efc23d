package org.cascadelang.lang.internal.compute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.UncertainEntry;
import org.cascadelang.lang.frontend.source.Location;

/**
 * A matrix of which some entries may depend on ranges.
 *
 * @param varying those entries, by their position when listed row by row
 */
public record RangedMatrix(Matrix nominal, SortedMap<Integer, Formula> varying) implements Value {
    public static RangedMatrix certain(Matrix matrix) {
        return new RangedMatrix(matrix, Collections.emptySortedMap());
    }

    public int rows() {
        return nominal.rows();
    }

    public int columns() {
        return nominal.columns();
    }

    public Formula get(int row, int column) {
        Formula entry = varying.get(row * columns() + column);
        return entry != null ? entry : Formula.of(nominal.get(row, column));
    }

    /** Returns an entry of a matrix of this shape, or the only one of a number. */
    Formula expanded(int row, int column) {
        return rows() == 1 && columns() == 1 ? get(0, 0) : get(row, column);
    }

    public List<Formula> row(int row) {
        return IntStream.range(0, columns())
                .mapToObj(column -> get(row, column))
                .toList();
    }

    /** Returns whether it is zero for all values. */
    public boolean isZero() {
        return varying.isEmpty() && nominal.isZero();
    }

    /** Returns plain numbers if no entry varies. */
    Value value() {
        return varying.isEmpty() ? new Value.Numbers(nominal) : this;
    }

    /** Returns the varying entries as those of one of the plant's matrices. */
    public List<UncertainEntry> asEntriesOf(String subsystem, UncertainEntry.Of matrix, String from) {
        List<UncertainEntry> entries = new ArrayList<>(varying.size());
        varying.forEach((at, value) ->
                entries.add(new UncertainEntry(subsystem, matrix, from, at / columns(), at % columns(), value)));
        return entries;
    }

    /** Sums terms into a matrix of zeros. */
    public static final class Sum {
        private final int rows;
        private final int columns;
        private final EvaluationLimits budget;
        private final double[] numbers;
        private final SortedMap<Integer, Formula> varying = new TreeMap<>();

        public Sum(int rows, int columns, EvaluationLimits budget, Location place) {
            this.rows = rows;
            this.columns = columns;
            this.budget = budget;
            numbers = budget.allocate(rows, columns, place);
        }

        /** Adds a matrix of the same shape. */
        public void add(RangedMatrix term, Location place) {
            if (term.varying.isEmpty() && varying.isEmpty()) {
                double[] entries = term.nominal.toRowMajor();
                for (int at = 0; at < numbers.length; at++) {
                    numbers[at] = FiniteValues.finite(numbers[at] + entries[at], place);
                }
                return;
            }
            for (int at = 0; at < numbers.length; at++) {
                add(at / columns, at % columns, term.get(at / columns, at % columns), place);
            }
        }

        public void add(int row, int column, Formula term, Location place) {
            int at = row * columns + column;
            if (term.isConstant() && !varying.containsKey(at)) {
                numbers[at] = FiniteValues.finite(numbers[at] + term.nominal(), place);
                return;
            }
            budget.spendOnFormulas(1, place);
            Formula sum = FiniteValues.finite(get(row, column).plus(term), place);
            varying.put(at, sum);
            numbers[at] = sum.nominal();
        }

        public Formula get(int row, int column) {
            Formula entry = varying.get(row * columns + column);
            return entry != null ? entry : Formula.of(numbers[row * columns + column]);
        }

        public RangedMatrix matrix() {
            return new RangedMatrix(Matrix.rowMajor(rows, columns, numbers), new TreeMap<>(varying));
        }
    }
}
