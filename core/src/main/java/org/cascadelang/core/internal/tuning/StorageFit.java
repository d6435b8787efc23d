package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.minus;
import static org.cascadelang.core.internal.linalg.Dense.part;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.HashMap;
import java.util.Map;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/**
 * How far each subsystem's storage is in shape from the central controller's cost-to-go, whatever its size.
 *
 * <p>Many storages prove the same gains. Next to a thin one, a small change of the gains needs a large change of the
 * storage, and the steps get very short. The cost-to-go has the shape that suits the gains which are sought.
 */
final class StorageFit {
    /** The Cholesky factor N' of each shape, transposed. */
    private final Map<Integer, DMatrixRMaj> shapes = new HashMap<>();

    /** @param covariance the inverse of the region's cost-to-go, up to a factor */
    StorageFit(Region region, DMatrixRMaj covariance) {
        for (int node : region.members) {
            int first = region.firstState(node);
            int size = region.problem.node(node).states();
            DMatrixRMaj root = Dense.inverseRoot(part(covariance, first, first, size, size));
            if (root != null) {
                shapes.put(node, root);
            }
        }
    }

    /** Returns {@code n log tr(N X N') - logdet X}, up to a constant. It is least where X is a multiple of {@code inv(N'N)}. */
    double misfit(int node, NodeDesign design) {
        DMatrixRMaj relative = relative(node, design);
        return shapes.containsKey(node)
                ? relative.numRows * StrictMath.log(Dense.dot(relative, relative)) - design.logVolume()
                : 0;
    }

    /** Returns the misfit's gradient in dX. */
    DMatrixRMaj slope(int node, NodeDesign design) {
        DMatrixRMaj relative = relative(node, design);
        int n = relative.numRows;
        return minus(scaled(n / Dense.dot(relative, relative), inner(relative, relative)), identity(n));
    }

    private DMatrixRMaj relative(int node, NodeDesign design) {
        DMatrixRMaj shape = shapes.get(node);
        return shape == null ? identity(design.fromWhite().numRows) : times(shape, design.fromWhite());
    }
}
