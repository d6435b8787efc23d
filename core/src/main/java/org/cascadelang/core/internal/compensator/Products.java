package org.cascadelang.core.internal.compensator;

import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/** Products in which an entry that cancels is zero, so that rounding adds no terms to a controller. */
final class Products {
    private static final double CANCELLED = 1e-14;

    private Products() {}

    static DMatrixRMaj of(DMatrixRMaj first, DMatrixRMaj... others) {
        DMatrixRMaj product = first;
        for (DMatrixRMaj next : others) {
            DMatrixRMaj sizes = Dense.times(Dense.abs(product), Dense.abs(next));
            product = Dense.times(product, next);
            for (int k = 0; k < product.getNumElements(); k++) {
                if (Math.abs(product.get(k)) <= CANCELLED * sizes.get(k)) {
                    product.set(k, 0);
                }
            }
        }
        return product;
    }
}
