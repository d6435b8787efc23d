package org.cascadelang.core.internal.problem;

import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;

/**
 * What a solver claims, in the very doubles that will be printed and generated.
 *
 * @param storage the block Q of each of our own subsystems, in order
 * @param crossStorage the other blocks, once for each pair
 * @param gains every non-zero gain, pinned ones included
 * @param gamma the bound on the L2 gain, for that goal
 */
public record Candidate(List<Matrix> storage, List<CrossStorage> crossStorage, List<Gain> gains, OptionalDouble gamma) {
    public Candidate {
        storage = List.copyOf(storage);
        crossStorage = List.copyOf(crossStorage);
        gains = List.copyOf(gains);
    }
}
