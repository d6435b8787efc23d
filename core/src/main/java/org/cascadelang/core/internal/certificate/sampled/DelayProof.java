package org.cascadelang.core.internal.certificate.sampled;

import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.analysis.DelayLimit;
import org.cascadelang.core.internal.linalg.Stein;
import org.cascadelang.core.internal.problem.LoopTiming;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Proves a sampled loop stable with every delay in a range, one interval after the other. Delays count in periods here.
 *
 * <p>Between two whole periods, the {@link PeriodMap} is affine in {@code Gamma(t) B}, where t is what the delay leaves
 * of a period. So one Lyapunov matrix for both ends serves a whole interval, as in {@link PeriodProof}.
 */
final class DelayProof {
    private static final double RESOLUTION = 0.02;
    private static final int MOST_FAILURES = 14;
    private static final int OVERHEAD_STATES = 20;

    private final IntervalLoop loop;
    private final LoopTiming timing;
    private final IntervalExponential flow;
    private final IntervalMatrix whole;
    private final double tolerance;
    private final Monitor monitor;
    private double work;
    private double unstable = Double.POSITIVE_INFINITY;

    /** Takes the work that it may do, in cubes of the states of each map. */
    DelayProof(IntervalLoop loop, LoopTiming timing, double tolerance, double work, Monitor monitor) {
        this.loop = loop;
        this.timing = timing;
        this.tolerance = tolerance;
        this.work = work;
        this.monitor = monitor;
        flow = new IntervalExponential(loop.a, loop.precise);
        whole = flowOver(1).integral();
    }

    /** Returns the cost of one interval at this timing. */
    static double cost(IntervalLoop loop, LoopTiming timing) {
        double size = loop.states()
                + loop.channels.stream().filter(IntervalLoop.Channel::isControl).count()
                + PeriodMap.pending(loop, timing);
        return (1 + loop.oldestLink(timing)) * Math.pow(Math.max(size, OVERHEAD_STATES), 3);
    }

    /** Goes on from a delay that is proved, and need not go beyond the end. */
    DelayLimit extend(double proved, double end) {
        double period = timing.period();
        // One step back, so that the rounding of the quotient leaves no gap.
        double width = Math.min(1, Math.scalb(1.0, Math.getExponent(Math.max(proved / period / 2, 0.25))));
        double reached = Math.floor(proved / period * (1 - 1e-12) / width) * width;
        int failures = 0;
        while (reached * period < end && failures < MOST_FAILURES && unstable > (1 + RESOLUTION) * reached) {
            Cancellation.poll(monitor);
            LoopTiming within = timing.withDelay((Math.floor(reached) + 0.5) * period);
            work -= cost(loop, within);
            if (work < 0 || monitor.isOutOfTime()) {
                break;
            }
            while (reached % width != 0 || reached + width >= unstable) {
                width /= 2;
            }
            if (covers(within, reached % 1, width)) {
                reached += width;
                width = Math.min(1, failures == 0 ? 2 * width : width);
                failures = 0;
            } else {
                lookForGrowth(reached + width);
                if (width < RESOLUTION * reached) {
                    lookForGrowth((1 + RESOLUTION) * reached);
                }
                width /= 2;
                failures++;
            }
        }
        return new DelayLimit(
                0,
                Math.max(proved, Math.max(0, Math.nextDown(reached * period))),
                unstable * period > proved && unstable <= (1 + RESOLUTION) * reached
                        ? OptionalDouble.of(unstable * period)
                        : OptionalDouble.empty());
    }

    private boolean covers(LoopTiming within, double fraction, double width) {
        IntervalExponential.Flow later = flowOver(1 - fraction - width);
        double time = Math.nextUp(width * timing.period());
        IntervalMatrix bend = flow.envelope(Math.scalb(2.0, Math.getExponent(time)))
                .times(later.exponential().times(loop.a.times(loop.b)))
                .times(time)
                .times(time / 8);
        IntervalMatrix longest = later.integral().times(loop.b).plus(bend);
        IntervalMatrix shortest =
                flowOver(1 - fraction).integral().times(loop.b).plus(bend);
        IntervalMatrix middle =
                IntervalMatrix.of(longest.plus(shortest).midpoint().times(0.5));
        for (int age = loop.oldestLink(timing); age >= 0; age--) {
            if (!coversBetween(
                    PeriodMap.of(loop, within, age, whole, middle),
                    List.of(longest.minus(middle), shortest.minus(middle)))) {
                return false;
            }
        }
        return true;
    }

    /** The increment is {@code [I, offset] [increment; change]}. Kept apart, the change stays small on slow modes. */
    private boolean coversBetween(PeriodMap map, List<IntervalMatrix> offsets) {
        int size = map.owners().length;
        int stacked = size + map.change().height();
        IntervalMatrix f =
                map.increment().placed(0, 0, stacked, size).plus(map.change().placed(size, 0, stacked, size));
        List<IntervalMatrix> corners = offsets.stream()
                .map(offset -> IntervalMatrix.identity(size)
                        .placed(0, 0, size, stacked)
                        .plus(offset.placed(0, size, size, stacked)))
                .toList();
        return Stein.solve(map.increment().midpoint(), tolerance, monitor)
                .filter(x -> new SampledLoopChecker(map.owners(), tolerance).isStableBetween(corners, f, x))
                .isPresent();
    }

    private void lookForGrowth(double periods) {
        if (periods < unstable) {
            PeriodMap map = PeriodMap.byAge(loop, timing.withDelay(periods * timing.period()))
                    .apply(loop.oldestLink(timing));
            unstable = Stein.radius(map.increment().midpoint()) > 1 + tolerance + 1e-12 ? periods : unstable;
        }
    }

    private IntervalExponential.Flow flowOver(double periods) {
        return flow.at(IntervalMatrix.number(timing.period(), 0).times(periods));
    }
}
