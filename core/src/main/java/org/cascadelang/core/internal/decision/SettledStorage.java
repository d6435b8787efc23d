package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.SequentialSynthesis;
import org.cascadelang.core.internal.synthesis.StepCache;
import org.cascadelang.core.internal.synthesis.SynthesisOptions;
import org.ejml.data.DMatrixRMaj;

/**
 * A certificate of {@code passive} for integrators that get no tolerance, such as a free mass on a designed spring. Their
 * storage Q is lossless in some states, where rounding decides. If the loop is stable, a storage P falls on every motion,
 * and so does Q with a share of P that is too small to spoil {@code Q Bw = C'}.
 */
final class SettledStorage {
    /** Half of the share to which the checker holds the port. */
    private static final double SHARE = 5e-10;

    private SettledStorage() {}

    static boolean isNeeded(Network network) {
        if (network.design().goal() != Goal.PASSIVE || !ClosedLoop.isWhole(network)) {
            return false;
        }
        PassivityTolerance rates = new PassivityTolerance(network);
        return IntStream.range(0, network.nodes().size()).anyMatch(node -> rates.of(node) == 0);
    }

    static Optional<Candidate> of(Network network, Candidate lossless, Cancellation cancellation) {
        Network.Builder closed = NetworkEdits.withFixedGains(network, gain -> Optional.empty()).toBuilder()
                .lock(Lock.NONE)
                .design(Design.DEFAULT
                        .withGoal(Goal.STABLE)
                        .withFeedback(Feedback.NONE)
                        .withDecay(network.design().decay()));
        lossless.gains().forEach(gain -> closed.fixGain(gain.to(), gain.from(), gain.k()));
        Network loop = closed.build();
        SequentialSynthesis steps = new SequentialSynthesis(loop, SynthesisOptions.of(loop), cancellation.quiet());
        if (steps.run(new StepCache(), () -> false) != null) {
            return Optional.empty();
        }
        List<Matrix> q = lossless.storage();
        List<Matrix> p = steps.candidate().storage();
        double share = SHARE
                / IntStream.range(0, q.size())
                        .mapToDouble(i -> ratio(p.get(i), q.get(i)))
                        .max()
                        .orElseThrow();
        if (!(share > 0 && Double.isFinite(share))) {
            return Optional.empty();
        }
        List<Matrix> sum = IntStream.range(0, q.size())
                .mapToObj(i -> q.get(i).plus(NetworkEdits.scaled(share, p.get(i))))
                .toList();
        return Optional.of(new Candidate(sum, List.of(), lossless.gains(), lossless.gamma()));
    }

    /** Returns the trace of {@code inv(Q) P}, which bounds its eigenvalues. */
    private static double ratio(Matrix p, Matrix q) {
        DMatrixRMaj root = Dense.inverseRoot(Dense.of(q));
        return root == null ? Double.NaN : Dense.dot(Dense.times(root, Dense.of(p)), root);
    }
}
