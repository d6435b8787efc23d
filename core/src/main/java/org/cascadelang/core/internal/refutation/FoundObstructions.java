package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cascadelang.core.internal.refutation.check.Refutation;
import org.cascadelang.core.internal.refutation.check.RefutationChecker;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;
import org.jspecify.annotations.Nullable;

/** The obstructions that a search has found so far, and the subsystems that they blame. */
final class FoundObstructions {
    private final Supplier<RefutationChecker> checkerSource;
    private final Cancellation cancellation;
    private final List<ProvedObstruction> all = new ArrayList<>();
    private final BitSet blamed = new BitSet();
    private @Nullable RefutationChecker checker;

    /** @param checkerSource is asked only once there is a witness, which most networks never have */
    FoundObstructions(Supplier<RefutationChecker> checkerSource, Cancellation cancellation) {
        this.checkerSource = checkerSource;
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

    /** Keeps an obstruction if the checker passes its witness, and returns whether it did. */
    boolean offer(Witness witness, Obstruction obstruction) {
        if (checker == null) {
            checker = checkerSource.get();
        }
        Optional<Refutation> refutation = checker.check(witness);
        if (refutation.isPresent()) {
            all.add(new ProvedObstruction(obstruction, refutation.get()));
            obstruction.subsystems().forEach(blamed::set);
        }
        return refutation.isPresent();
    }

    boolean isBlamed(int subsystem) {
        return blamed.get(subsystem);
    }

    List<ProvedObstruction> all() {
        return List.copyOf(all);
    }
}
