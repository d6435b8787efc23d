package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cascadelang.core.internal.support.Cancellation;

/** The obstructions that a search has found so far, and the subsystems that they blame. */
final class FoundObstructions {
    private final Cancellation cancellation;
    private final List<Obstruction> all = new ArrayList<>();
    private final BitSet blamed = new BitSet();

    FoundObstructions(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** Runs one attempt at a proof. */
    void attempt(Runnable proof) {
        cancellation.run();
        try {
            proof.run();
        } catch (ArithmeticException expected) {
            // Numbers that overflow, or fractions too long to work with, prove nothing.
        }
    }

    void add(Obstruction obstruction) {
        all.add(obstruction);
        obstruction.subsystems().forEach(blamed::set);
    }

    boolean isBlamed(int subsystem) {
        return blamed.get(subsystem);
    }

    List<Obstruction> all() {
        return List.copyOf(all);
    }
}
