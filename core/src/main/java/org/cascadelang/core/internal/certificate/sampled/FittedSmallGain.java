package org.cascadelang.core.internal.certificate.sampled;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.internal.linalg.BoundedReal;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StateBasis;
import org.cascadelang.core.internal.problem.LoopTiming;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Fits a storage across subsystems to the inequality of the {@link SmallGainChecker}, by a Riccati equation. Its cost
 * grows with the cube of the states, but not with the number of periods in a delay.
 */
final class FittedSmallGain {
    /** The storage is fitted to longer lags, which leaves the checker some room. */
    private static final double ROOM = 1.03;

    private static final double SPARE = 1e-6;

    private final IntervalLoop loop;
    private final double tolerance;
    private final Monitor monitor;
    private final Sparse f;
    private final Sparse b;
    private final Sparse k;
    private final double[] weights;

    FittedSmallGain(IntervalLoop loop, double tolerance, Monitor monitor) {
        this.loop = loop;
        this.tolerance = tolerance;
        this.monitor = monitor;
        f = loop.closed().midpoint();
        b = loop.b.midpoint();
        k = loop.k.midpoint();
        weights = SmallGainSearch.evenWeights(f, b, k);
    }

    /** Returns whether the loop is proved stable with these lags and all shorter ones. */
    boolean isStable(LoopTiming timing) {
        return !monitor.isOutOfTime()
                && storage(timing)
                        .flatMap(storage -> StateBasis.whitening(storage, new int[loop.states()]))
                        .filter(basis -> holds(timing, basis))
                        .isPresent();
    }

    private Optional<Sparse> storage(LoopTiming timing) {
        Sparse errors = Sparse.diagonal(roots(timing, j -> 1 / weights[j]));
        Sparse rates = Sparse.diagonal(roots(timing, j -> weights[j])).times(k);
        Sparse inputs = b.times(errors);
        Sparse outputs = rates.times(f);
        return BoundedReal.storage(
                f,
                inputs,
                outputs,
                rates.times(inputs),
                SPARE * outputs.maxAbs() * outputs.maxAbs(),
                () -> Cancellation.poll(monitor));
    }

    private double[] roots(LoopTiming timing, IntToDoubleFunction weight) {
        return IntStream.range(0, weights.length)
                .mapToDouble(j ->
                        Math.sqrt(ROOM * SmallGainChecker.lag(loop.channels.get(j), timing) * weight.applyAsDouble(j)))
                .toArray();
    }

    /** The channels get new units with the states, and their weights must follow. */
    private boolean holds(LoopTiming timing, StateBasis basis) {
        IntervalLoop fitted = loop.in(basis, true);
        double[] before = k.times(basis.toOld()).transpose().columnSums();
        double[] after = fitted.k.midpoint().transpose().columnSums();
        return new SmallGainChecker(fitted, tolerance)
                .isStable(
                        timing,
                        IntStream.range(0, weights.length)
                                .mapToDouble(j -> weights[j] * Math.pow(before[j] / after[j], 2))
                                .toArray());
    }
}
