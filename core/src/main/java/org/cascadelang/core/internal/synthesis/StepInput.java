package org.cascadelang.core.internal.synthesis;

import java.util.List;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * All that a step reads of the plant, as a value, so that an unchanged step can be recognised.
 *
 * @param own how it drives itself
 * @param links those to the nodes that are solved before it, by their position
 * @param decay the design's, less any tolerance
 * @param isLocked whether the lock pins its gains
 * @param lockedStorage the storage to try first
 */
record StepInput(
        Subsystem subsystem,
        Term own,
        List<Link> links,
        double decay,
        boolean isLocked,
        @Nullable Matrix lockedStorage) {

    /** How one node's state drives another's: through a coupling H, a pinned gain K, and a gain still to choose. */
    record Term(@Nullable Matrix h, @Nullable Matrix k, boolean isFree, double bound) {
        /** Returns {@code bv H + bu (K + chosen)}. */
        DMatrixRMaj through(DMatrixRMaj bv, DMatrixRMaj bu, int states, @Nullable DMatrixRMaj chosen) {
            DMatrixRMaj sum = new DMatrixRMaj(bv.numRows, states);
            if (h != null) {
                CommonOps_DDRM.multAdd(bv, Dense.of(h), sum);
            }
            if (k != null) {
                CommonOps_DDRM.multAdd(bu, Dense.of(k), sum);
            }
            if (chosen != null) {
                CommonOps_DDRM.multAdd(bu, chosen, sum);
            }
            return sum;
        }
    }

    /** Both directions between this subsystem and an earlier node. */
    record Link(int other, Term inward, Term outward) {}

    int states() {
        return subsystem.states();
    }

    boolean hasFreeGain() {
        boolean found = own.isFree();
        for (Link link : links) {
            found |= link.inward().isFree() || link.outward().isFree();
        }
        return found;
    }

    /** Returns the index of the link to the node at this position, or -1. */
    int linkTo(int position) {
        int low = 0;
        for (int high = links.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (links.get(middle).other() < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < links.size() && links.get(low).other() == position ? low : -1;
    }
}
