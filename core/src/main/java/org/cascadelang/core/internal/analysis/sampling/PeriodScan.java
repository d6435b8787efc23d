package org.cascadelang.core.internal.analysis.sampling;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.analysis.PeriodLimit.Kind;
import org.cascadelang.core.internal.support.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Follows every eigenvalue of the exact discretisation from period 0 upward, to the first that leaves the unit circle.
 *
 * <p>Stability is not monotone in the period, so bisection alone would be wrong. A step spans at most an eighth of a
 * cycle of any mode that is still alive, ends where eigenvalues meet, and is halved until no margin can dip inside it.
 */
final class PeriodScan {
    private static final double RESOLUTION = 0.02;
    private static final double NARROWEST_STEP = 1e-9;
    private static final double MAX_PHASE = Math.PI / 4;
    private static final double MAX_STEP_GROWTH = 4;

    private final HeldLoop loop;
    private final Monitor monitor;

    /** Samples beyond the stable range, the nearest first. */
    private final Deque<Margins> ahead = new ArrayDeque<>();

    private @Nullable Margins before;
    private Margins reached;

    PeriodScan(HeldLoop loop, Monitor monitor) {
        this.loop = loop;
        this.monitor = monitor;
        reached = Margins.continuous(loop);
    }

    /** Returns the limit, or a bound if the end comes first or the work runs out. */
    PeriodLimit upTo(double end) {
        double settled = loop.settlingPeriod();
        int samplesLeft = (int) Math.max(150, Math.min(50_000, 5e8 / Math.pow(loop.states(), 3)));
        while (reached.period() < end && samplesLeft > 0 && !monitor.isOutOfTime()) {
            Cancellation.poll(monitor);
            if (reached.period() >= settled) {
                return PeriodLimit.UNLIMITED;
            }
            Margins next = ahead.peek();
            if (next == null) {
                ahead.push(Margins.at(loop, Math.min(end, reached.period() + step())));
                samplesLeft--;
            } else if (next.isStable() && isSafeUpTo(next)) {
                before = reached;
                reached = ahead.pop();
            } else if (!next.isStable() && next.period() <= (1 + RESOLUTION) * reached.period()) {
                return new PeriodLimit(Kind.EXACT, reached.period());
            } else {
                ahead.push(Margins.at(loop, (reached.period() + next.period()) / 2));
                samplesLeft--;
            }
        }
        return new PeriodLimit(Kind.BOUND, reached.period());
    }

    private double step() {
        if (before == null) {
            return loop.timeScale() / 2;
        }
        double period = reached.period();
        double frequency = loop.liveFrequency(period);
        double step = Math.min(period, Math.min(MAX_STEP_GROWTH * (period - before.period()), MAX_PHASE / frequency));
        boolean aliased = frequency * (period + step) > Math.PI / 2;
        return aliased ? Math.max(Collisions.shorten(loop, reached, frequency, step), NARROWEST_STEP * period) : step;
    }

    private boolean isSafeUpTo(Margins next) {
        if (next.period() <= (1 + 2 * NARROWEST_STEP) * reached.period()) {
            return true;
        }
        List<Margins> witnesses = Stream.concat(
                        Stream.ofNullable(before), ahead.stream().skip(1).limit(1))
                .filter(Margins::isStable)
                .toList();
        if (witnesses.isEmpty()) {
            return false;
        }
        return witnesses.stream().allMatch(third -> reached.staysStableUpTo(next, third));
    }
}
