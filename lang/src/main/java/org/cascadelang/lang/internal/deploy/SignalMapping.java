package org.cascadelang.lang.internal.deploy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/** Where the states or controls that a lock knows are today. */
final class SignalMapping {
    private final SignalList before;
    private final SignalList now;
    private final int[] places;

    SignalMapping(SignalList before, SignalList now) {
        this.before = before;
        this.now = now;
        places = IntStream.range(0, before.size())
                .map(index -> before.placeOn(now, index))
                .toArray();
    }

    /** Returns the first signal that is gone. */
    Optional<String> removed() {
        return IntStream.range(0, places.length)
                .filter(index -> places[index] < 0)
                .mapToObj(before::label)
                .findFirst();
    }

    /** Returns whether a gain has a non-zero column for a signal that is gone. */
    boolean dropsColumnOf(Matrix k) {
        return IntStream.range(0, places.length)
                .filter(column -> places[column] < 0)
                .anyMatch(column -> IntStream.range(0, k.rows()).anyMatch(row -> k.get(row, column) != 0));
    }

    /** Describes each signal that had to be matched by position although it had a name, and has another now. */
    List<String> renamed() {
        return IntStream.range(0, before.isNamed() && now.isNamed() ? places.length : 0)
                .filter(index -> places[index] >= 0 && !before.label(index).equals(now.label(places[index])))
                .mapToObj(index -> before.label(index) + " as " + now.label(places[index]))
                .toList();
    }

    /** Moves each entry to the new places of its row and column. Added signals get zeros. */
    static Matrix rearrange(Matrix old, SignalMapping rows, SignalMapping columns) {
        int width = columns.now.size();
        double[] entries = new double[rows.now.size() * width];
        for (int i = 0; i < old.rows(); i++) {
            for (int j = 0; j < old.columns(); j++) {
                if (rows.places[i] >= 0 && columns.places[j] >= 0) {
                    entries[rows.places[i] * width + columns.places[j]] = old.get(i, j);
                }
            }
        }
        return Matrix.rowMajor(rows.now.size(), width, entries);
    }

    boolean keepsSize() {
        return before.size() == now.size();
    }
}
