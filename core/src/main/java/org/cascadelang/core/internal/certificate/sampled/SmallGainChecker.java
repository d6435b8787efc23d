package org.cascadelang.core.internal.certificate.sampled;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.LoopTiming;

/**
 * Proves a loop stable from the storage {@code z'z}, without an exponential, so that it stays sparse on any network.
 *
 * <p>Holding and delaying a channel adds an error e to it: {@code dz/dt = F z + B e}. In L2, e is at most
 * {@code c = lag + 2 period / pi} times {@code K dz/dt}, by Wirtinger's inequality. The loop is therefore stable at these
 * lags and this period, and at all shorter ones, if for some positive diagonal R
 *
 * <pre>[-F - F', -B, F'K'; -B', R / c, B'K'; K F, K B, 1 / (R c)] &gt; 0</pre>
 */
final class SmallGainChecker {
    /** Pays for the rounding in c and R, and for the exponential weight that a tolerance puts on the signals. */
    private static final double RESERVE = 1 + 1e-5;

    private static final double MOST_GROWTH = 1e-6;

    private final IntervalLoop loop;
    private final double tolerance;
    private final IntervalMatrix fixed;
    private final int[] order;

    SmallGainChecker(IntervalLoop loop, double tolerance) {
        this.loop = loop;
        this.tolerance = tolerance;
        int n = loop.states();
        int p = loop.channels.size();
        int size = n + 2 * p;
        IntervalMatrix rate = loop.closed().placed(0, 0, n, n + p).plus(loop.b.placed(0, n, n, n + p));
        fixed = loop.k
                .times(rate)
                .placed(n + p, 0, size, size)
                .minus(rate.placed(0, 0, size, size))
                .plusTranspose();
        int[] channels =
                loop.channels.stream().mapToInt(IntervalLoop.Channel::owner).toArray();
        order = IntervalCholesky.order(
                fixed,
                Stream.of(loop.owners, channels, channels)
                        .flatMapToInt(Arrays::stream)
                        .toArray());
    }

    /** Returns c. */
    static double lag(IntervalLoop.Channel channel, LoopTiming timing) {
        return 2 * timing.period() / Math.PI
                + (channel.isControl() ? timing.delay() : 0)
                + (channel.isLinked() ? timing.oldestLink() * timing.period() : 0);
    }

    /** Returns whether these weights R prove the loop stable. */
    boolean isStable(LoopTiming timing, double[] weights) {
        int n = loop.states();
        int p = weights.length;
        double period = timing.period();
        double linkLag = timing.oldestLink() * period;
        double[] diagonal = new double[n + 2 * p];
        Arrays.fill(
                diagonal,
                0,
                n,
                2 * Math.min(tolerance / period, MOST_GROWTH / (period + timing.delay() + linkLag)) / RESERVE);
        for (int j = 0; j < p; j++) {
            double c = RESERVE * lag(loop.channels.get(j), timing);
            diagonal[n + j] = weights[j] / c;
            diagonal[n + p + j] = 1 / (weights[j] * c);
        }
        return Arrays.stream(diagonal, n, n + 2 * p).allMatch(entry -> entry >= Double.MIN_NORMAL)
                && IntervalCholesky.isPositive(fixed.plus(IntervalMatrix.of(Sparse.diagonal(diagonal))), order, 0);
    }
}
