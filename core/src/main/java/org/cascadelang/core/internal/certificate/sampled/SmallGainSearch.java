package org.cascadelang.core.internal.certificate.sampled;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.ThresholdSearch;
import org.cascadelang.core.internal.problem.LoopTiming;
import org.cascadelang.core.internal.support.Cancellation;

/** Tries weights on the {@link SmallGainChecker}. */
final class SmallGainSearch {
    private static final double[] FACTORS = {1, 1.5, 1 / 1.5, 2.5, 1 / 2.5};

    private final SmallGainChecker checker;
    private final double[] weights;
    private final double timeScale;
    private final Monitor monitor;

    /** Takes a loop in states whose storage is {@code z'z}. */
    SmallGainSearch(IntervalLoop loop, double tolerance, Monitor monitor) {
        this.monitor = monitor;
        checker = new SmallGainChecker(loop, tolerance);
        Sparse f = loop.closed().midpoint();
        timeScale = 1 / f.norm();
        weights = evenWeights(f, loop.b.midpoint(), loop.k.midpoint());
    }

    boolean isStable(LoopTiming timing) {
        return Arrays.stream(FACTORS).anyMatch(factor -> holds(timing, factor));
    }

    /** Returns the longest time for whose timing the loop is proved stable, within 1 %; 0 if there is none. */
    double longest(DoubleFunction<LoopTiming> timing) {
        double best = 0;
        for (double factor : FACTORS) {
            DoublePredicate test = time -> holds(timing.apply(time), factor);
            if (best == 0 || test.test(1.02 * best)) {
                best = Math.max(best, ThresholdSearch.largest(test, best == 0 ? timeScale : best));
            }
        }
        return best;
    }

    private boolean holds(LoopTiming timing, double factor) {
        Cancellation.poll(monitor);
        return !monitor.isOutOfTime()
                && checker.isStable(
                        timing,
                        Arrays.stream(weights).map(weight -> factor * weight).toArray());
    }

    /** Returns for each channel the weight at which its error costs as much dissipation as its rate of change does. */
    static double[] evenWeights(Sparse f, Sparse b, Sparse k) {
        double floor = 1e-6 * f.norm();
        double[] dissipation = Arrays.stream(f.diagonal())
                .map(entry -> Math.max(-2 * entry, floor))
                .toArray();
        double[] error = new double[k.rows()];
        double[] change = new double[k.rows()];
        b.forEach((state, channel, entry) -> error[channel] += entry * entry / dissipation[state]);
        k.abs()
                .times(floor)
                .plus(k.times(f).abs())
                .forEach((channel, state, rate) -> change[channel] += rate * rate / dissipation[state]);
        return IntStream.range(0, error.length)
                .mapToDouble(j -> Math.sqrt(error[j] / change[j]))
                .toArray();
    }
}
