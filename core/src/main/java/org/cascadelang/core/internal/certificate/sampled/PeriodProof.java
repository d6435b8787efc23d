package org.cascadelang.core.internal.certificate.sampled;

import java.util.List;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Stein;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Proves a loop without delays stable at every period from 0 upward, one interval after the other.
 *
 * <p>A period h multiplies the state by {@code I + Gamma(h) F}. On an interval of width d, Gamma leaves the chord between
 * its ends by at most {@code d^2 / 8} times its second derivative {@code A exp(A h)}. One Lyapunov matrix that serves
 * both ends, each widened by that much, serves every period between them.
 */
final class PeriodProof {
    /** How close to an unstable period the proof tries to come. */
    private static final double RESOLUTION = 0.02;

    private static final double NARROWEST = 0x1p-36;
    /** So many failures in a row show that the trouble is not the width of the interval. */
    private static final int MOST_FAILURES = 24;

    private final IntervalLoop loop;
    private final IntervalMatrix f;
    private final Sparse closed;
    private final IntervalExponential flow;
    private final SampledLoopChecker checker;
    private final double tolerance;
    private final Monitor monitor;
    private double proved;
    private double unstable = Double.POSITIVE_INFINITY;
    private int steps;

    /** Goes on from a period up to which the loop is proved stable, which may be 0. */
    PeriodProof(IntervalLoop loop, double tolerance, double proved, Monitor monitor) {
        this.loop = loop;
        this.tolerance = tolerance;
        this.monitor = monitor;
        this.proved = proved == 0 ? 0 : proved - proved % (powerOfTwo(proved) / 16);
        f = loop.closed();
        closed = f.midpoint();
        flow = new IntervalExponential(loop.a, loop.precise);
        checker = new SampledLoopChecker(loop.owners, tolerance);
    }

    /** Returns the number of intervals that were tried. */
    int steps() {
        return steps;
    }

    /**
     * Returns the limit, or a bound if the end comes first, or the steps, the digits or the time run out.
     *
     * @param wanted a period to reach even if the limit is very near it
     */
    PeriodLimit upTo(double end, double wanted, int mostSteps) {
        double width = powerOfTwo(proved > 0 ? proved : 0.5 / Math.max(closed.norm(), loop.a.norm()));
        int failures = 0;
        while (proved < end
                && steps < mostSteps
                && failures < MOST_FAILURES
                && width > NARROWEST * proved
                && !monitor.isOutOfTime()) {
            Cancellation.poll(monitor);
            steps++;
            if (coversNext(width)) {
                proved += width;
                if (coversAllLonger()) {
                    return PeriodLimit.UNLIMITED;
                }
                width *= failures == 0 ? 2 : 1;
                failures = 0;
            } else {
                lookForGrowth(proved + width);
                if (width < RESOLUTION * proved) {
                    lookForGrowth(proved + powerOfTwo(RESOLUTION * proved));
                }
                width /= 2;
                failures++;
            }
            if (unstable <= (1 + RESOLUTION) * proved && !(proved < wanted && wanted < unstable)) {
                return new PeriodLimit(isProvedUnstable() ? PeriodLimit.Kind.EXACT : PeriodLimit.Kind.BOUND, proved);
            }
            while (proved + width >= unstable) {
                width /= 2;
            }
        }
        return new PeriodLimit(PeriodLimit.Kind.BOUND, proved);
    }

    private boolean coversNext(double width) {
        return Stein.solve(increment(proved + width / 2), tolerance, monitor)
                .filter(x -> checker.isStableBetween(corners(width), f, x))
                .isPresent();
    }

    /** From 0, Gamma is {@code h / d} times a matrix near {@code Gamma(d)}, and the corner at 0 needs no test. */
    private List<IntervalMatrix> corners(double width) {
        IntervalMatrix curvature =
                (proved == 0 ? loop.a : loop.a.times(flow.atBinary(proved).exponential())).times(flow.envelope(width));
        IntervalMatrix bend = curvature.times(width).times(proved == 0 ? width / 2 : width / 8);
        IntervalMatrix far = flow.atBinary(proved + width).integral().plus(bend);
        return proved == 0
                ? List.of(far)
                : List.of(far, flow.atBinary(proved).integral().plus(bend));
    }

    /** Once the plant settles within t, Gamma moves on by at most {@code t |exp(A s)| q / (1 - q)}, for {@code q = |exp(A t)|}. */
    private boolean coversAllLonger() {
        double time = powerOfTwo(proved);
        IntervalExponential.Flow settled = flow.atBinary(time);
        double q = settled.exponential().norm();
        if (!(q < 1e-3)) {
            return false;
        }
        IntervalMatrix all =
                settled.integral().widened(2 * q * time * flow.envelope(time).norm());
        return Stein.solve(increment(time), tolerance, monitor)
                .filter(x -> checker.isStableBetween(List.of(all), f, x))
                .isPresent();
    }

    private void lookForGrowth(double period) {
        if (period < unstable
                && loop.states() <= IntervalExponential.DENSE
                && Stein.radius(increment(period)) > 1 + tolerance + 1e-12) {
            unstable = period;
        }
    }

    private boolean isProvedUnstable() {
        return checker.grows(flow.atBinary(unstable).integral().times(f));
    }

    private Sparse increment(double period) {
        return flow.atBinary(period).integral().midpoint().times(closed);
    }

    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }
}
