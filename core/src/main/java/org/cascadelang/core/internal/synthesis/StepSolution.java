package org.cascadelang.core.internal.synthesis;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** What a step chooses for one step input: its storage, its own gain, and both gains of each link. A null gain is zero. */
final class StepSolution {
    /** The slot of {@code K_ii}. */
    static final int OWN = 0;

    private static final double LARGEST = 1e200;

    final DMatrixRMaj q;
    final @Nullable DMatrixRMaj[] gains;

    StepSolution(StepInput stepInput, DMatrixRMaj q) {
        this.q = q;
        gains = new DMatrixRMaj[1 + 2 * stepInput.links().size()];
    }

    /** Returns whether products with its storage are safe from overflow and underflow. */
    boolean isInRange() {
        for (int k = 0; k < q.numRows; k++) {
            if (!(q.get(k, k) > 1 / LARGEST && q.get(k, k) < LARGEST)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the slot of the gain by which the step input reads the other end of a link. */
    static int inward(int link) {
        return 1 + 2 * link;
    }

    /** Returns the slot of the gain by which the other end of a link reads the step input. */
    static int outward(int link) {
        return 2 + 2 * link;
    }
}
