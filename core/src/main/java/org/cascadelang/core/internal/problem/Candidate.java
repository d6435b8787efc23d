package org.cascadelang.core.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;

/**
 * What a solver claims, in the very doubles that will be printed and generated.
 *
 * @param storage the block Q of each of our own subsystems, in order, over its states and its controller's
 * @param crossStorage the other blocks, once for each pair
 * @param law every non-zero gain, pinned ones included
 * @param gamma the bound on the L2 gain, for that goal
 * @param settling a second storage, which falls on every motion, where the goal alone does not show that they die out
 */
public record Candidate(
        List<Matrix> storage,
        List<CrossStorage> crossStorage,
        ControlLaw law,
        OptionalDouble gamma,
        Optional<Candidate> settling) {
    public Candidate {
        storage = List.copyOf(storage);
        crossStorage = List.copyOf(crossStorage);
    }

    /** Claims a loop of controllers that have no states. */
    public Candidate(List<Matrix> storage, List<CrossStorage> crossStorage, List<Gain> gains, OptionalDouble gamma) {
        this(storage, crossStorage, ControlLaw.ofStatic(gains), gamma, Optional.empty());
    }

    public List<Gain> gains() {
        return law.gains();
    }

    public Candidate with(ControlLaw other) {
        return new Candidate(storage, crossStorage, other, gamma, settling);
    }

    public Candidate settlingBy(Candidate falling) {
        return new Candidate(storage, crossStorage, law, gamma, Optional.of(falling));
    }
}
