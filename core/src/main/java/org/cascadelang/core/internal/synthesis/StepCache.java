package org.cascadelang.core.internal.synthesis;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cascadelang.core.Design;
import org.cascadelang.core.Handoff;
import org.jspecify.annotations.Nullable;

/** The moves of earlier passes, by their position. A pass repeats each one for which all that it read is unchanged. */
public final class StepCache {
    /** All that every move depends on. */
    record Start(
            Design design,
            SynthesisOptions options,
            Optional<Handoff> upstream,
            Optional<StepInput.Term> upstreamCoupling) {}

    private AtomicReferenceArray<@Nullable Move> moves = new AtomicReferenceArray<>(0);
    private @Nullable Start start;

    /** Returns the table of moves for a pass over this many nodes. What the pass enters there is kept. */
    AtomicReferenceArray<@Nullable Move> resume(Start now, int nodes) {
        AtomicReferenceArray<@Nullable Move> kept = new AtomicReferenceArray<>(nodes);
        int known = now.equals(start) ? Math.min(nodes, moves.length()) : 0;
        for (int position = 0; position < known; position++) {
            kept.setPlain(position, moves.get(position));
        }
        start = now;
        moves = kept;
        return kept;
    }
}
