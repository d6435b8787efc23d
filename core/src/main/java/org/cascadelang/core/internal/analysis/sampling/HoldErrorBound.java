package org.cascadelang.core.internal.analysis.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.analysis.PeriodLimit.Kind;
import org.cascadelang.core.internal.linalg.Definiteness;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.ThresholdSearch;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * A safe period for a network of any size, from its storage.
 *
 * <p>Holding the control adds an error e to it, {@code dx/dt = F x + Bu e}, and Wirtinger's inequality bounds e by
 * {@code c = 2 h / pi} times {@code K dx/dt} in L2, channel by channel. In states whose storage is {@code x'x}, the loop
 * is therefore stable at h and below if, for some weight r,
 *
 * <pre>[W, -Bu, F'K'; -Bu', r / c, Bu'K'; K F, K Bu, 1 / (r c)] &gt; 0</pre>
 */
final class HoldErrorBound {
    private static final double[] WEIGHTS = {1, 1.5, 1 / 1.5, 2.5, 1 / 2.5};

    /** The growth in one period that is granted to lossless modes. */
    private static final double TOLERANCE = 5e-10;

    private final Definiteness inequality;
    private final Monitor monitor;

    private HoldErrorBound(ClosedLoop loop, Monitor monitor) {
        this.monitor = monitor;
        int n = loop.states();
        int p = loop.controls();
        int size = n + 2 * p;
        Sparse w = loop.dissipation();
        double[] units = channelUnits(loop, w.diagonal());
        Sparse bu = loop.bu().map((row, channel, value) -> value * units[channel]);
        Sparse k = loop.k().map((channel, column, value) -> units[channel] == 0 ? 0 : value / units[channel]);
        Sparse fixed = new Sparse.Builder(size, size)
                .add(0, 0, w)
                .addMirrored(0, n, bu.times(-1))
                .addMirrored(n + p, 0, k.times(loop.f()))
                .addMirrored(n + p, n, k.times(bu))
                .build();
        int[] owners = Stream.of(
                        loop.owners(Subsystem::states),
                        loop.owners(Subsystem::controls),
                        loop.owners(Subsystem::controls))
                .flatMapToInt(part -> part)
                .toArray();
        inequality = new Definiteness(List.of(fixed, ones(size, 0, n), ones(size, n, p), ones(size, n + p, p)), owners);
    }

    /** Returns the wanted period if it can be proved, and else the longest that can. */
    static PeriodLimit of(ClosedLoop loop, List<Matrix> storage, double wanted, Monitor monitor) {
        return loop.whitened(storage)
                .map(white -> new HoldErrorBound(white, monitor)
                        .longest(wanted, 1 / white.f().norm()))
                .map(period -> new PeriodLimit(Kind.BOUND, period))
                .orElse(PeriodLimit.UNKNOWN);
    }

    private double longest(double wanted, double guess) {
        if (Double.isFinite(wanted) && Arrays.stream(WEIGHTS).anyMatch(weight -> holds(wanted, weight))) {
            return wanted;
        }
        double best = 0;
        for (double weight : WEIGHTS) {
            DoublePredicate test = period -> holds(period, weight);
            if (best == 0 || test.test(1.02 * best)) {
                best = Math.max(best, ThresholdSearch.largest(test, best == 0 ? guess : best));
            }
        }
        return best;
    }

    private boolean holds(double period, double weight) {
        Cancellation.poll(monitor);
        // The extra millionth pays for the exponential weight that the tolerance puts into Wirtinger's inequality.
        double c = 2 * period / Math.PI * (1 + 1e-6);
        return !monitor.isOutOfTime() && inequality.holds(1, 2 * TOLERANCE / period, weight / c, 1 / (weight * c));
    }

    /**
     * Returns for each control the unit in which its error costs as much dissipation as its rate of change does; 0 for
     * one that is never used.
     */
    private static double[] channelUnits(ClosedLoop loop, double[] dissipation) {
        double floor = 1e-6 * loop.f().norm();
        double[] error = new double[loop.controls()];
        double[] change = new double[loop.controls()];
        loop.bu().forEach((state, channel, b) -> error[channel] += b * b / Math.max(dissipation[state], floor));
        Sparse rates = loop.k().abs().times(floor).plus(loop.k().times(loop.f()).abs());
        rates.forEach((channel, state, rate) -> change[channel] += rate * rate / Math.max(dissipation[state], floor));
        return IntStream.range(0, error.length)
                .mapToDouble(i -> error[i] == 0 ? 0 : Math.sqrt(Math.sqrt(change[i] / error[i])))
                .toArray();
    }

    private static Sparse ones(int size, int start, int count) {
        return new Sparse.Builder(size, size)
                .add(start, start, Sparse.identity(count))
                .build();
    }
}
