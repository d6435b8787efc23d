package org.cascadelang.core.internal.linalg;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Proposes storages that show a system to have an L2 gain below 1. */
public final class BoundedReal {
    private BoundedReal() {}

    /**
     * Returns a P with {@code d(x'Px)/dt <= w'w - y'y - spare x'x} for {@code dx/dt = A x + B w}, {@code y = C x + D w}.
     * Empty if none is found.
     */
    public static Optional<Sparse> storage(Sparse a, Sparse b, Sparse c, Sparse d, double spare, Runnable poll) {
        DMatrixRMaj root = Dense.inverseRoot(
                Sparse.identity(d.columns()).minus(d.transpose().times(d)).dense());
        if (root == null) {
            return Optional.empty();
        }
        DMatrixRMaj input = Dense.outer(b.dense(), root);
        DMatrixRMaj cross = Dense.outer(c.transpose().times(d).dense(), root);
        DMatrixRMaj weight = c.transpose()
                .times(c)
                .plus(Sparse.identity(a.rows()).times(spare))
                .dense();
        return Riccati.stabilising(
                        Dense.plus(a.dense(), Dense.outer(input, cross)),
                        Dense.scaled(-1, Dense.outer(input, input)),
                        Dense.plus(weight, Dense.outer(cross, cross)),
                        poll)
                .map(Sparse::of);
    }
}
