package org.cascadelang.lang.internal.deploy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/** The new place of each row, or of each column, of a stored matrix. */
final class Rearrangement {
    /** The place of what is gone. */
    static final int NOWHERE = -1;

    private final int[] places;
    private final int size;

    /** @param size how many places there are today */
    Rearrangement(int[] places, int size) {
        this.places = places.clone();
        this.size = size;
    }

    /** Leaves this many where they are. */
    static Rearrangement none(int size) {
        return new Rearrangement(IntStream.range(0, size).toArray(), size);
    }

    /** Returns that of a stack, with the other one's entries after these. */
    Rearrangement then(Rearrangement next) {
        IntStream shifted = Arrays.stream(next.places).map(place -> place == NOWHERE ? NOWHERE : size + place);
        return new Rearrangement(
                IntStream.concat(Arrays.stream(places), shifted).toArray(), size + next.size);
    }

    boolean keepsSize() {
        return places.length == size;
    }

    /** Moves each entry to the new places of its row and column. New places get zeros. */
    static Matrix apply(Matrix old, Rearrangement rows, Rearrangement columns) {
        double[] entries = new double[rows.size * columns.size];
        for (int i = 0; i < old.rows(); i++) {
            for (int j = 0; j < old.columns(); j++) {
                if (rows.places[i] != NOWHERE && columns.places[j] != NOWHERE) {
                    entries[rows.places[i] * columns.size + columns.places[j]] = old.get(i, j);
                }
            }
        }
        return Matrix.rowMajor(rows.size, columns.size, entries);
    }
}
