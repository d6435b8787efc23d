package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.internal.refutation.arithmetic.Rounded;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Cancellation;

/** A sparse symmetric matrix N, in whose parts one looks for a direction e with {@code e'N e <= 0}. */
final class QuadraticForm {
    private final List<Map<Integer, Rounded>> rows = new ArrayList<>();

    QuadraticForm(int size) {
        for (int i = 0; i < size; i++) {
            rows.add(new HashMap<>(4));
        }
    }

    /** Adds a block by its top left corner. One off the diagonal must be added at the mirrored place too. */
    void add(int top, int left, ScalarMatrix<Rounded> block) {
        for (int row = 0; row < block.rows(); row++) {
            for (int column = 0; column < block.columns(); column++) {
                if (block.get(row, column).slack() != 0) {
                    rows.get(top + row).merge(left + column, block.get(row, column), Rounded::plus);
                }
            }
        }
    }

    /**
     * Returns a direction, with one entry for each of these unknowns, along which the form is not positive.
     *
     * @param margin the direction must survive this relative change in the plant's entries; if that is negative, one
     *     that comes so close is returned as well
     */
    Optional<double[]> descent(List<Integer> unknowns, double margin, Cancellation cancellation) {
        SymmetricElimination elimination = new SymmetricElimination(unknowns.size());
        double[] slacks = addTo(elimination, 1, unknowns);
        for (int place = 0; place < slacks.length; place++) {
            if (!Double.isFinite(slacks[place])) {
                return Optional.empty();
            }
            elimination.add(place, place, margin * slacks[place] + Math.signum(margin) * Double.MIN_NORMAL);
        }
        return elimination.descent(cancellation);
    }

    /** Returns whether adding a multiple of another form makes this one positive definite on these unknowns. */
    boolean isPositiveWith(QuadraticForm other, double factor, List<Integer> unknowns, Cancellation cancellation) {
        SymmetricElimination elimination = new SymmetricElimination(unknowns.size());
        addTo(elimination, 1, unknowns);
        other.addTo(elimination, factor, unknowns);
        return elimination.descent(cancellation).isEmpty();
    }

    /** Returns the sum of the slacks in each row. */
    private double[] addTo(SymmetricElimination elimination, double factor, List<Integer> unknowns) {
        Map<Integer, Integer> places = new HashMap<>();
        for (int unknown : unknowns) {
            places.put(unknown, places.size());
        }
        double[] slacks = new double[unknowns.size()];
        for (int place = 0; place < slacks.length; place++) {
            Map<Integer, Rounded> row = rows.get(unknowns.get(place));
            // A hub's row is long, and is asked about each of its links.
            for (int column : row.size() > unknowns.size() ? unknowns : row.keySet()) {
                Integer other = places.get(column);
                Rounded entry = row.get(column);
                if (other != null && entry != null) {
                    elimination.add(place, other, factor * entry.value());
                    slacks[place] += entry.slack();
                }
            }
        }
        return slacks;
    }
}
