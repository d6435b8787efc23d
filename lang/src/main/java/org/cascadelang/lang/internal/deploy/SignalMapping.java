package org.cascadelang.lang.internal.deploy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/** Where the signals of one kind that a lock knows are today. */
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

    /** Returns the first signal that is gone although a gain, whose first columns these signals label, reads it. */
    Optional<String> removedButReadBy(Matrix k) {
        return IntStream.range(0, places.length)
                .filter(column -> places[column] < 0)
                .filter(column -> IntStream.range(0, k.rows()).anyMatch(row -> k.get(row, column) != 0))
                .mapToObj(before::label)
                .findFirst();
    }

    /** Describes each signal that had to be matched by position although it had a name, and has another now. */
    List<String> renamed() {
        return IntStream.range(0, before.isNamed() && now.isNamed() ? places.length : 0)
                .filter(index -> places[index] >= 0 && !before.label(index).equals(now.label(places[index])))
                .mapToObj(index -> before.label(index) + " as " + now.label(places[index]))
                .toList();
    }

    Rearrangement rearrangement() {
        return new Rearrangement(places, now.size());
    }
}
