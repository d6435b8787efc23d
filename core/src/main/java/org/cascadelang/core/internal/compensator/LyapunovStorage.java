package org.cascadelang.core.internal.compensator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Balance;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Lyapunov;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A storage across all subsystems that falls on every motion of a loop with fixed gains. */
public final class LyapunovStorage {
    private LyapunovStorage() {}

    /** Empty if the loop is not stable. */
    public static Optional<Candidate> of(Network loop) {
        List<Gain> gains = new GainStructure(loop).pinned();
        Sparse f = ClosedLoop.of(loop, gains).f();
        double[] scales = Balance.scales(f);
        double[] weights =
                Arrays.stream(scales).map(scale -> 1 / (scale * scale)).toArray();
        Lyapunov equation = Lyapunov.of(f.dense());
        if (!equation.isStable()) {
            return Optional.empty();
        }
        DMatrixRMaj q = Dense.plusTranspose(equation.observability(CommonOps_DDRM.diag(weights)));
        return Dense.isFinite(q) ? Optional.of(Candidate.splitting(loop, Dense.toMatrix(q), gains)) : Optional.empty();
    }
}
