package org.cascadelang.core.internal.tuning;

import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;

/** The cost {@code J = tr(P Sigma)} of a state feedback {@code u = +K x}, for initial states of covariance Sigma. */
interface LoopCost {
    /** Empty if the loop is not stable. */
    Optional<Value> at(DMatrixRMaj k);

    /** The cost of one gain. Its derivatives take as long again, so they wait until they are asked for. */
    record Value(double cost, Supplier<Expansion> expansion) {}

    /** The Gauss-Newton model {@code J(K + D) = J(K) + 2 tr(slope' D) + tr(D' left D right)}. */
    record Expansion(DMatrixRMaj slope, DMatrixRMaj left, DMatrixRMaj right) {}
}
