package org.cascadelang.core.internal.synthesis;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Solves the step of a large subsystem: it searches for the least authority and the most reserve of a {@link RiccatiInequality}. */
final class RiccatiStep {
    /** Up to here the LMI takes about a second, and weighs gains against margins more finely. */
    static final int FEW_STATES = 32;

    private static final double FIRST_RESERVE = 1.0 / 64;

    /** From one level to the next, the authority grows and the reserve shrinks by this factor. */
    private static final double FACTOR = 4;

    private static final int[] BRIEF_LEVELS = {0, 2, 5};
    private static final int[] FULL_LEVELS = {0, 1, 2, 4, 7, 11, 16};

    /** Beyond this level, more authority would only cost digits. */
    private static final int MOST_AUTHORITY = 11;

    /** The moves of the authority's level, each repeated while it lowers the gain to this share. */
    private static final int[] STRIDES = {1, -1};

    private static final int MOST_STRIDES = 3;
    private static final double WORTHWHILE = 0.7;

    /** The weights on the gains that are tried in turn while they exceed their bound. */
    private static final double[] BOUND_WEIGHTS = {1, 8, 64, 512};

    private record Trial(int authority, int thinning, StepSolution choice, double effort) {}

    private final RiccatiInequality inequality;
    private final double effortWeight;
    private final Runnable poll;

    private RiccatiStep(Window window, ScaledBasis scaling, double effortWeight, Runnable poll) {
        this.effortWeight = effortWeight > 0 ? effortWeight : 1;
        this.poll = poll;
        inequality = new RiccatiInequality(window, scaling, effortWeight > 0);
    }

    static boolean suits(Window window) {
        return window.size() == 1 && window.states(0) > FEW_STATES;
    }

    /** @param effortWeight as for a {@link DissipationLmi}: 0 leaves the free gains out */
    static WindowSolution solve(
            Window window, ScaledBasis scaling, SolverLimits limits, double effortWeight, Runnable poll) {
        WindowSolution gentlest = null;
        double least = Double.POSITIVE_INFINITY;
        for (double weight : BOUND_WEIGHTS) {
            Optional<StepSolution> choice =
                    new RiccatiStep(window, scaling, weight * effortWeight, poll).search(limits);
            if (choice.isEmpty()) {
                break;
            }
            Optional<SynthesisFailure> excess = beyondBound(window, choice.get());
            if (excess.isEmpty()) {
                return new WindowSolution(List.of(choice.get()), null);
            }
            if (excess.get().figure() < least) {
                least = excess.get().figure();
                gentlest = new WindowSolution(List.of(), excess.get());
            }
        }
        return gentlest != null
                ? gentlest
                : WindowSolution.failed(
                        window, window.isExact() ? SynthesisFailure.Kind.CONFLICT : SynthesisFailure.Kind.PRECISION);
    }

    private static Optional<SynthesisFailure> beyondBound(Window window, StepSolution choice) {
        for (Window.GainSlot slot : window.gainSlots()) {
            DMatrixRMaj k = choice.gains[slot.index()];
            if (k != null && CommonOps_DDRM.elementMaxAbs(k) > slot.bound()) {
                return Optional.of(new SynthesisFailure(
                        SynthesisFailure.Kind.BOUND,
                        window.plant.names(slot.actuated()),
                        CommonOps_DDRM.elementMaxAbs(k)));
            }
        }
        return Optional.empty();
    }

    private Optional<StepSolution> search(SolverLimits limits) {
        if (inequality.isScaleFree()) {
            return inequality.solve(1, 1 / (FACTOR * effortWeight * effortWeight), poll);
        }
        for (int level : limits == SolverLimits.BRIEF ? BRIEF_LEVELS : FULL_LEVELS) {
            Optional<Trial> first = trial(Math.min(level, MOST_AUTHORITY), level);
            if (first.isPresent()) {
                return Optional.of(withMoreReserve(withLeastEffort(first.get())).choice());
            }
        }
        return Optional.empty();
    }

    /** Near the least authority the storage grows without bound, so the gain itself decides. */
    private Trial withLeastEffort(Trial start) {
        Trial best = start;
        for (int stride : STRIDES) {
            for (int step = 0; step < MOST_STRIDES && best.effort() > 0; step++) {
                double enough = WORTHWHILE * best.effort();
                Optional<Trial> next =
                        trial(best.authority() + stride, best.thinning()).filter(found -> found.effort() < enough);
                if (next.isEmpty()) {
                    break;
                }
                best = next.get();
            }
            if (best.authority() != start.authority()) {
                break;
            }
        }
        return best;
    }

    private Trial withMoreReserve(Trial start) {
        Trial best = start;
        double affordable = 2 * start.effort();
        for (int stride = start.thinning() / 2; stride > 0; stride = Math.min(stride / 2, best.thinning())) {
            best = trial(best.authority(), best.thinning() - stride)
                    .filter(found -> found.effort() <= affordable)
                    .orElse(best);
        }
        return best;
    }

    private Optional<Trial> trial(int authority, int thinning) {
        return inequality
                .solve(
                        StrictMath.pow(FACTOR, authority) / effortWeight,
                        FIRST_RESERVE / StrictMath.pow(FACTOR, thinning) / effortWeight,
                        poll)
                .map(choice ->
                        new Trial(authority, thinning, choice, inequality.effort(choice.gains[StepSolution.OWN])));
    }
}
