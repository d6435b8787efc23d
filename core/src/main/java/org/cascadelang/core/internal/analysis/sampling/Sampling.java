package org.cascadelang.core.internal.analysis.sampling;

import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.analysis.PeriodLimit.Kind;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StrongComponents;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.support.Decimals;

/** The longest period at which a continuous design stays stable when its control is held between samples. */
public final class Sampling {
    /** Keeps a stated limit clear of the edge, where another program's rounding could disagree. */
    private static final double CLEARANCE = 0.995;

    /** Any number of parts this small can be scanned in time linear in the network. */
    private static final int SMALL_PART = 12;

    private Sampling() {}

    /** Returns the limit of a certified loop: exact up to 200 states, and a proved bound beyond. */
    public static PeriodLimit limit(Network network, ControlLaw law, List<Matrix> storage, Monitor monitor) {
        Design design = network.design();
        if (law.hasStates() || design.delay() > 0 || design.linkDelay() > 0) {
            return design.period().isPresent() ? new PeriodLimit(Kind.DESIGN_ONLY, 0) : PeriodLimit.UNKNOWN;
        }
        PeriodLimit found = limitUpTo(network, law.gains(), storage, Double.POSITIVE_INFINITY, monitor);
        // A certified design has had its own period proved, which may lie within the clearance.
        double certified = design.period().orElse(0);
        if (found.covers(certified)) {
            return found;
        }
        return new PeriodLimit(found.kind() == Kind.EXACT ? Kind.EXACT : Kind.BOUND, certified);
    }

    /**
     * Returns a limit that {@link PeriodLimit#covers} the period if the loop is stable up to there, and otherwise the
     * loop's own limit. When time is up, it returns what is proved so far.
     *
     * @param storage the block Q of each subsystem, in order; only read beyond 200 states
     */
    public static PeriodLimit limitUpTo(
            Network network, List<Gain> gains, List<Matrix> storage, double period, Monitor monitor) {
        if (!ClosedLoop.isWhole(network)) {
            return PeriodLimit.UNKNOWN;
        }
        ClosedLoop loop = ClosedLoop.of(network, gains);
        Sparse feedback = loop.bu().times(loop.k());
        if (feedback.isZero()) {
            return PeriodLimit.UNLIMITED;
        }
        // One-way couplings make the sampled loop block triangular too, so its parts are stable each by itself.
        List<int[]> parts = StrongComponents.of(loop.a().abs().plus(feedback.abs()));
        PeriodLimit found = isAffordable(parts)
                ? scan(loop.a(), feedback, parts, period, monitor)
                : HoldErrorBound.of(loop, storage, period, monitor);
        if (found.covers(period)) {
            return found;
        }
        return found.period() > 0
                ? new PeriodLimit(found.kind(), Decimals.roundedDown(CLEARANCE * found.period()))
                : PeriodLimit.UNKNOWN;
    }

    private static boolean isAffordable(List<int[]> parts) {
        double work = parts.stream()
                .filter(part -> part.length > SMALL_PART)
                .mapToDouble(part -> Math.pow(part.length, 3))
                .sum();
        return work <= Math.pow(ClosedLoop.EXACT_STATES, 3);
    }

    private static PeriodLimit scan(Sparse a, Sparse feedback, List<int[]> parts, double period, Monitor monitor) {
        PeriodLimit least = PeriodLimit.UNLIMITED;
        for (int[] part : parts) {
            Sparse own = feedback.select(part);
            if (!own.isZero()) {
                HeldLoop held = new HeldLoop(a.select(part), own);
                PeriodLimit found = new PeriodScan(held, monitor).upTo(Math.min(period, least.period()));
                least = found.period() < least.period() ? found : least;
            }
        }
        return least;
    }
}
