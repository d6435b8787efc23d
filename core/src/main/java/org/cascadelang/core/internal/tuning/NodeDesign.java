package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.outer;
import static org.cascadelang.core.internal.linalg.Dense.plusTranspose;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.sideBySide;
import static org.cascadelang.core.internal.linalg.Dense.times;
import static org.cascadelang.core.internal.linalg.Dense.transpose;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * One node's storage and gains. The storage is {@code Q = T'T}, so it is the identity in the whitened state {@code T x}.
 * The first axes of that state are those that the ports fix.
 *
 * @param toWhite T
 * @param fromWhite its inverse
 * @param gains one for each link of the node, in the units of the file
 * @param logVolume by how much {@code logdet X} has grown since the start
 * @param original the storage as it was given, for as long as it has not changed
 */
record NodeDesign(
        DMatrixRMaj toWhite,
        DMatrixRMaj fromWhite,
        List<DMatrixRMaj> gains,
        double logVolume,
        @Nullable Matrix original) {
    /** Empty if the storage is not positive definite in doubles. */
    static Optional<NodeDesign> of(TunedNode node, Matrix storage, List<DMatrixRMaj> gains) {
        DMatrixRMaj lower = Dense.root(Dense.of(storage));
        if (lower == null) {
            return Optional.empty();
        }
        DMatrixRMaj fixed = inner(lower, node.port().match().b());
        DMatrixRMaj length = Dense.inverseRoot(inner(fixed, fixed));
        if (length == null) {
            return Optional.empty();
        }
        DMatrixRMaj axes = sideBySide(outer(fixed, length), Dense.complement(fixed));
        return Optional.of(new NodeDesign(
                transpose(times(lower, axes)), inner(Dense.lowerInverse(lower), axes), gains, 0, storage));
    }

    /** Returns the design whose inverse storage is {@code C C'} in the present whitened state, for a lower triangular C. */
    NodeDesign withInverseStorage(DMatrixRMaj root) {
        return new NodeDesign(
                times(Dense.lowerInverse(root), toWhite),
                times(fromWhite, root),
                gains,
                logVolume + 2 * Dense.logDiagonal(root),
                null);
    }

    NodeDesign withGains(List<DMatrixRMaj> others) {
        return new NodeDesign(toWhite, fromWhite, others, logVolume, original);
    }

    Matrix storage() {
        return original != null ? original : Dense.toMatrix(scaled(0.5, plusTranspose(inner(toWhite, toWhite))));
    }
}
