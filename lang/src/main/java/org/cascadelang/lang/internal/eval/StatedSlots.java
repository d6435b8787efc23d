package org.cascadelang.lang.internal.eval;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.source.StatementException;
import org.jspecify.annotations.Nullable;

/** The slots of one subsystem, as they are stated or follow from its equations. Those of a later layer replace others. */
final class StatedSlots {
    private final Map<Slot, StatedMatrix> slots = new EnumMap<>(Slot.class);

    /** Takes a line such as {@code A = -1}. */
    void assign(Slot slot, StatedMatrix stated) {
        StatedMatrix earlier = slots.put(slot, stated);
        if (earlier != null && earlier.layer() == stated.layer()) {
            throw new StatementException(DuplicateErrors.of(slot.word(), stated.key(), earlier.key()));
        }
    }

    /** Takes what follows from equations, once all lines are read. {@code what} names it in a message. */
    void derive(Slot slot, String what, StatedMatrix derived) {
        StatedMatrix stated = slots.get(slot);
        if (stated != null && stated.layer() == derived.layer()) {
            throw new StatementException(DuplicateErrors.of(what, stated.key(), derived.key()));
        }
        if (stated == null || stated.layer() < derived.layer()) {
            slots.put(slot, derived);
        }
    }

    /** Returns a slot even if it is empty. */
    @Nullable
    StatedMatrix stated(Slot slot) {
        return slots.get(slot);
    }

    /** An empty matrix counts as an absent slot, except that sensors with columns but no rows measure nothing. */
    @Nullable
    StatedMatrix given(Slot slot) {
        StatedMatrix stated = slots.get(slot);
        return stated == null
                        || (stated.matrix().isEmpty()
                                && (slot != Slot.CM || stated.matrix().columns() == 0))
                ? null
                : stated;
    }

    Optional<Matrix> matrix(Slot slot) {
        return Optional.ofNullable(given(slot)).map(StatedMatrix::matrix);
    }

    void remove(Slot slot) {
        slots.remove(slot);
    }
}
