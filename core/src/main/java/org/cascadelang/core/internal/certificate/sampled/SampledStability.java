package org.cascadelang.core.internal.certificate.sampled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cascadelang.core.Design;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.DelayLimit;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StateBasis;
import org.cascadelang.core.internal.linalg.Stein;
import org.cascadelang.core.internal.linalg.ThresholdSearch;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.LoopTiming;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.support.Decimals;

/**
 * Proofs about the sampled form of a loop that is certified in continuous time. Searches in doubles propose Lyapunov
 * matrices and weights, and only {@link SampledLoopChecker} and {@link SmallGainChecker} can accept them.
 */
public final class SampledStability {
    /** By how much the spectral radius may exceed 1 where the goal allows lossless modes. */
    private static final double TOLERANCE = 9e-10;
    /** The intervals of one {@link #longestPeriod} may cost this much, each by the cube of its states. */
    private static final double WORK = 3e6;

    /** The same for those of one {@link #longestDelay}. */
    private static final double DELAY_WORK = 6e6;

    /** Up to this many states a storage is fitted to the design's delays, and up to a third of it to each of a search. */
    private static final int FITTED_STATES = 150;

    /** So many intervals find the limit of a loop without sharp resonances. */
    private static final int ENOUGH_STEPS = 40;
    /** So many come near it, and are all that a large loop gets. */
    private static final int FEW_STEPS = 20;

    private static final int LARGE_STATES = 120;
    private static final int SMALL_STATES = 12;
    /** An interval costs as much as its matrices would with this many more states. */
    private static final int OVERHEAD_STATES = 6;

    private final Design design;
    private final boolean hasStates;
    private final double tolerance;
    private final List<IntervalLoop> parts;
    private final Sparse storage;

    /** What is known of the loop at the design's period and delays. */
    public enum Answer {
        /** It is stable, for each age of the neighbours' values. */
        PROVED,
        /** It is unstable for one of them. */
        REFUTED,
        /** Neither could be proved. */
        UNKNOWN
    }

    private SampledStability(Network network, ControlLaw law, List<Matrix> blocks) {
        design = network.design();
        hasStates = law.hasStates();
        boolean mustDecay = Claim.of(design).isStrict()
                || design.decay() > 0
                || network.subsystems().stream()
                        .anyMatch(each ->
                                each.measured().isPresent() || each.regulated().size() > 0);
        tolerance = mustDecay ? 0 : TOLERANCE;
        parts = LoopAssembly.parts(network, law);
        storage = Sparse.blockDiagonal(blocks);
    }

    /**
     * Takes a network without an upstream or a downstream.
     *
     * @param storage the block Q of each subsystem over {@code [x; c]}, or none at all. It only guides the search
     */
    public static SampledStability of(Network network, ControlLaw law, List<Matrix> storage) {
        return new SampledStability(network, law, storage);
    }

    /** Decides the design's period and delays, in time linear in the length of a chain. */
    public Answer atDesign(Monitor monitor) {
        return at(LoopTiming.of(design), monitor);
    }

    private Answer at(LoopTiming timing, Monitor monitor) {
        Answer answer = Answer.PROVED;
        for (IntervalLoop part : parts) {
            Answer own = at(part, timing, monitor);
            if (own == Answer.REFUTED) {
                return own;
            }
            answer = own == Answer.PROVED ? answer : own;
        }
        return answer;
    }

    private Answer at(IntervalLoop part, LoopTiming timing, Monitor monitor) {
        boolean isCheap = part.states() <= IntervalExponential.DENSE / 4
                && timing.wholePeriods() + (long) timing.oldestLink() <= 4;
        BooleanSupplier bySmallGain = () -> smallGain(part, monitor)
                .filter(search -> search.isStable(timing))
                .isPresent();
        BooleanSupplier byFitting = () -> part.states() <= FITTED_STATES
                && PeriodMap.pending(part, timing) > part.states() + FITTED_STATES
                && fitted(part, monitor).isStable(timing);
        if (!isCheap && (bySmallGain.getAsBoolean() || byFitting.getAsBoolean())) {
            return Answer.PROVED;
        }
        if (PeriodMap.isAffordable(part, timing)) {
            for (Supplier<IntervalLoop> form : forms(part)) {
                Answer answer = monitor.isOutOfTime() ? Answer.UNKNOWN : byLyapunov(form.get(), timing, monitor);
                if (answer != Answer.UNKNOWN) {
                    return answer;
                }
            }
        }
        return isCheap && bySmallGain.getAsBoolean() ? Answer.PROVED : Answer.UNKNOWN;
    }

    private Answer byLyapunov(IntervalLoop loop, LoopTiming timing, Monitor monitor) {
        IntFunction<PeriodMap> maps = PeriodMap.byAge(loop, timing);
        for (int age = loop.oldestLink(timing); age >= 0; age--) {
            Cancellation.poll(monitor);
            PeriodMap map = maps.apply(age);
            SampledLoopChecker checker = new SampledLoopChecker(map.owners(), tolerance);
            Optional<Sparse> lyapunov = Stein.solve(map.increment().midpoint(), tolerance, monitor);
            if (lyapunov.filter(x -> checker.isStable(map.increment(), x)).isEmpty()) {
                return lyapunov.isEmpty() && checker.grows(map.increment()) ? Answer.REFUTED : Answer.UNKNOWN;
            }
        }
        return Answer.PROVED;
    }

    /**
     * Returns a limit up to which every period is proved stable. When time is up, it is what is proved so far.
     *
     * @param end a period beyond which nothing need be proved
     */
    public PeriodLimit longestPeriod(double end, Monitor monitor) {
        if (!parts.isEmpty() && (hasStates || design.delay() > 0 || design.linkDelay() > 0)) {
            return design.period().isPresent() ? new PeriodLimit(PeriodLimit.Kind.DESIGN_ONLY, 0) : PeriodLimit.UNKNOWN;
        }
        PeriodLimit least = PeriodLimit.UNLIMITED;
        for (IntervalLoop part : parts) {
            int steps = (int) Math.max(
                    part.states() <= LARGE_STATES ? ENOUGH_STEPS : FEW_STEPS,
                    WORK / parts.size() / Math.pow(part.states() + OVERHEAD_STATES, 3));
            PeriodLimit own = longestPeriod(part, Math.min(end, least.period()), steps, monitor);
            least = own.period() < least.period() ? own : least;
        }
        if (least.period() == 0) {
            return PeriodLimit.UNKNOWN;
        }
        if (least.maxPeriod().isEmpty()) {
            return least;
        }
        double wanted = design.period().orElse(0);
        return new PeriodLimit(
                least.kind(), Math.max(Decimals.roundedDown(least.period()), least.covers(wanted) ? wanted : 0));
    }

    private PeriodLimit longestPeriod(IntervalLoop part, double end, int steps, Monitor monitor) {
        double proved = 0;
        int left = steps;
        for (Supplier<IntervalLoop> form : forms(part)) {
            if (left > 0) {
                PeriodProof proof = new PeriodProof(form.get(), tolerance, proved, monitor);
                PeriodLimit found = proof.upTo(end, design.period().orElse(0), left);
                if (found.kind() != PeriodLimit.Kind.BOUND || found.covers(end)) {
                    return found;
                }
                proved = Math.max(proved, found.period());
                left -= proof.steps();
            }
        }
        double bound = smallGain(part, monitor)
                .map(search -> search.longest(period -> new LoopTiming(period, 0, 0)))
                .orElse(0.0);
        return new PeriodLimit(PeriodLimit.Kind.BOUND, Math.max(proved, bound));
    }

    /** Returns the delays that are proved, for a loop that is proved at the design's own. Empty without feedback. */
    public Optional<DelayLimit> longestDelay(Monitor monitor) {
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        DelayLimit fromZero = delaysFrom(0, monitor);
        boolean isCovered = fromZero.longest() >= design.delay();
        DelayLimit found = isCovered ? fromZero : delaysFrom(design.delay(), monitor);
        return Optional.of(new DelayLimit(
                isCovered ? 0 : design.delay(),
                Math.max(design.delay(), Decimals.roundedDown(found.longest())),
                found.unstableNear()));
    }

    private DelayLimit delaysFrom(double start, Monitor monitor) {
        LoopTiming timing = LoopTiming.of(design);
        DelayLimit least = new DelayLimit(start, Double.POSITIVE_INFINITY, OptionalDouble.empty());
        for (IntervalLoop part : parts) {
            double proved = Math.max(start, delayBound(part, least.longest(), monitor));
            DelayLimit own = new DelayLimit(start, proved, OptionalDouble.empty());
            double work = DELAY_WORK / parts.size();
            if (proved < least.longest()
                    && proved < 1e3 * timing.period()
                    && DelayProof.cost(part, timing.withDelay(proved)) <= work) {
                own = new DelayProof(forms(part).get(0).get(), timing, tolerance, work, monitor)
                        .extend(proved, least.longest());
            }
            least = own.longest() < least.longest() ? own : least;
        }
        return least;
    }

    /** Returns a delay up to which the small-gain inequality proves every one; nothing beyond the end is sought. */
    private double delayBound(IntervalLoop part, double end, Monitor monitor) {
        LoopTiming timing = LoopTiming.of(design);
        Optional<SmallGainSearch> search = smallGain(part, monitor);
        if (Double.isFinite(end)
                && search.filter(found -> found.isStable(timing.withDelay(end))).isPresent()) {
            return end;
        }
        double bound = search.map(found -> found.longest(timing::withDelay)).orElse(0.0);
        if (part.states() > FITTED_STATES / 3) {
            return bound;
        }
        FittedSmallGain fitted = fitted(part, monitor);
        double guess = Math.max(1.1 * bound, timing.period() / 4);
        return fitted.isStable(timing.withDelay(guess))
                ? ThresholdSearch.largest(delay -> fitted.isStable(timing.withDelay(delay)), guess)
                : bound;
    }

    private FittedSmallGain fitted(IntervalLoop part, Monitor monitor) {
        return new FittedSmallGain(forms(part).get(0).get(), tolerance, monitor);
    }

    private Optional<SmallGainSearch> smallGain(IntervalLoop part, Monitor monitor) {
        return whitening(part).map(basis -> new SmallGainSearch(part.in(basis, false), tolerance, monitor));
    }

    /** Returns the forms of a loop to try, the likeliest first: stiff plants suit balanced states, and others the storage's. */
    private List<Supplier<IntervalLoop>> forms(IntervalLoop part) {
        List<StateBasis> bases = new ArrayList<>();
        whitening(part).ifPresent(bases::add);
        bases.add(StateBasis.balancing(part.a
                .midpoint()
                .abs()
                .plus(part.b.midpoint().abs().times(part.k.midpoint().abs()))));
        List<Supplier<IntervalLoop>> forms = new ArrayList<>();
        boolean isSmall = part.states() <= SMALL_STATES;
        bases.forEach(basis -> forms.add(() -> part.in(basis, isSmall)));
        if (!isSmall && part.states() <= IntervalExponential.DENSE) {
            bases.forEach(basis -> forms.add(() -> part.in(basis, true)));
        }
        return forms;
    }

    private Optional<StateBasis> whitening(IntervalLoop part) {
        return Arrays.stream(part.places).allMatch(place -> place < storage.rows())
                ? StateBasis.whitening(storage.select(part.places), part.owners)
                : Optional.empty();
    }
}
