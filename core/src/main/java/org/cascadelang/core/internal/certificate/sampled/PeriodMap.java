package org.cascadelang.core.internal.certificate.sampled;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.LoopTiming;

/**
 * What one period does to a loop and to the values that are on their way through its delays:
 * {@code state(k+1) = (I + increment) state(k)}.
 *
 * @param change from the state to the newer value of each channel, less the older one
 * @param owners the subsystem of each state
 */
@SuppressWarnings("ArrayRecordComponent")
record PeriodMap(IntervalMatrix increment, IntervalMatrix change, int[] owners) {
    /** More values on their way than this are not followed one by one. */
    private static final long MOST_PENDING = 2000;

    private static final long MOST_PENDING_PER_STATE = 8;

    /**
     * Returns the map for each age of the neighbours' values, as far as it is asked for. Within a period, a channel holds
     * an older value until the fraction f of the delay has passed, and then a newer one:
     *
     * <pre>z(k+1) - z(k) = Gamma(h) (A z + B older) + Gamma(h - f) B (newer - older)</pre>
     */
    static IntFunction<PeriodMap> byAge(IntervalLoop loop, LoopTiming timing) {
        IntervalExponential flow = new IntervalExponential(loop.a, loop.precise);
        IntervalMatrix period = IntervalMatrix.number(timing.period(), 0);
        IntervalMatrix whole = flow.at(period).integral();
        IntervalMatrix late = timing.fraction() == 0
                ? whole
                : flow.at(period.times(timing.wholePeriods() + 1.0).minus(IntervalMatrix.number(timing.delay(), 0)))
                        .integral();
        IntervalMatrix lateInputs = late.times(loop.b);
        return age -> of(loop, timing, age, whole, lateInputs);
    }

    /** Returns whether the delays are short enough for a map. */
    static boolean isAffordable(IntervalLoop loop, LoopTiming timing) {
        return pending(loop, timing) <= MOST_PENDING + MOST_PENDING_PER_STATE * loop.states();
    }

    /** Returns how many values are on their way for whole periods. */
    static long pending(IntervalLoop loop, LoopTiming timing) {
        return loop.channels.stream()
                .mapToLong(channel -> lag(channel, timing, timing.oldestLink()))
                .sum();
    }

    private static long lag(IntervalLoop.Channel channel, LoopTiming timing, long age) {
        return (channel.isControl() ? timing.wholePeriods() : 0) + (channel.isLinked() ? age : 0);
    }

    /**
     * Returns the map, which is affine in the last argument.
     *
     * @param whole {@code Gamma(h)}
     * @param late {@code Gamma(h - f) B}
     */
    static PeriodMap of(IntervalLoop loop, LoopTiming timing, int age, IntervalMatrix whole, IntervalMatrix late) {
        int n = loop.states();
        int count = loop.channels.size();
        int[] start = new int[count + 1];
        start[0] = n;
        for (int j = 0; j < count; j++) {
            IntervalLoop.Channel channel = loop.channels.get(j);
            start[j + 1] =
                    start[j] + (int) lag(channel, timing, age) + (channel.isControl() && timing.fraction() > 0 ? 1 : 0);
        }
        int size = start[count];
        int[] owners = Arrays.copyOf(loop.owners, size);
        // Each of these picks from [state; K z], so that the value of age 0 has a place like the older ones.
        Sparse.Builder older = new Sparse.Builder(count, size + count);
        Sparse.Builder newer = new Sparse.Builder(count, size + count);
        Sparse.Builder shift = new Sparse.Builder(size, size + count);
        for (int j = 0; j < count; j++) {
            int previous = size + j;
            for (int at = start[j]; at < start[j + 1]; at++) {
                owners[at] = loop.channels.get(j).owner();
                shift.add(at, previous, 1).add(at, at, -1);
                previous = at;
            }
            int lag = (int) lag(loop.channels.get(j), timing, age);
            older.add(j, previous, 1);
            newer.add(j, lag == 0 ? size + j : start[j] + lag - 1, 1);
        }
        IntervalMatrix values = IntervalMatrix.identity(size)
                .placed(0, 0, size + count, size)
                .plus(loop.k.placed(size, 0, size + count, size));
        IntervalMatrix first = IntervalMatrix.of(older.build()).times(values);
        IntervalMatrix change =
                IntervalMatrix.of(newer.build().minus(older.build())).times(values);
        IntervalMatrix motion = whole.times(loop.a.placed(0, 0, n, size).plus(loop.b.times(first)))
                .plus(late.times(change));
        return new PeriodMap(
                motion.placed(0, 0, size, size)
                        .plus(IntervalMatrix.of(shift.build()).times(values)),
                change,
                owners);
    }
}
