package org.cascadelang.core.internal.tuning;

import java.util.List;
import org.cascadelang.core.internal.synthesis.PortInequality;
import org.ejml.data.DMatrixRMaj;

/**
 * What tuning must know of a subsystem. Another owner's counts as one whose storage is the identity and whose own
 * dynamics dissipate what its hand-off promises.
 *
 * @param links those from itself and its neighbours, by ascending index
 * @param shift the decay that it must have, less the tolerance that it may use
 * @param isOurs false for another owner's, whose storage stays and whose cost is not known
 * @param bound on the size of each entry of its gains
 */
record TunedNode(
        String name,
        List<Link> links,
        DMatrixRMaj b,
        DMatrixRMaj q,
        DMatrixRMaj r,
        PortInequality port,
        double shift,
        boolean isOurs,
        double bound) {
    /** How a node is driven by the state of another, or by its own: through {@code a}, and perhaps by a free gain. */
    record Link(int from, DMatrixRMaj a, boolean isFree) {}

    int states() {
        return b.numRows;
    }

    int controls() {
        return b.numCols;
    }

    /** Returns the number of directions in which the ports fix the storage. */
    int fixedAxes() {
        return isOurs ? port.match().b().numCols : states();
    }

    int storageVariables() {
        int free = states() - fixedAxes();
        return free * (free + 1) / 2;
    }

    int gainVariables() {
        return links.stream()
                .filter(Link::isFree)
                .mapToInt(link -> controls() * link.a().numCols)
                .sum();
    }

    /** Returns the place in {@link #links} of the one from a neighbour. */
    int linkFrom(int node) {
        int low = 0;
        for (int high = links.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (links.get(middle).from() < node) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
