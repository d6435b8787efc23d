package org.cascadelang.core.internal.synthesis;

import java.util.List;
import org.cascadelang.core.internal.lmi.LmiSolution;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.synthesis.SynthesisFailure.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a window.
 *
 * @param choices for each member; empty with a failure
 * @param failure why there are none, as far as this window can tell
 */
record WindowSolution(List<StepSolution> choices, @Nullable SynthesisFailure failure) {
    /** Solves without new gains, which is P1. */
    static WindowSolution verify(
            Window window,
            List<ScaledBasis> scalings,
            ChordalDecomposition decomposition,
            SolverLimits limits,
            Runnable poll) {
        DissipationLmi formulation = new DissipationLmi(window, scalings, decomposition, 0);
        return of(window, formulation, formulation.lmi.solve(limits, 1, poll));
    }

    /**
     * Solves with the free gains, which is P2.
     *
     * @param effortWeight 1 for ordinary gains, and more for gentler ones that leave less margin
     */
    static WindowSolution design(
            Window window,
            List<ScaledBasis> scalings,
            ChordalDecomposition decomposition,
            SolverLimits limits,
            double effortWeight,
            Runnable poll) {
        DissipationLmi formulation = new DissipationLmi(window, scalings, decomposition, effortWeight);
        LmiSolution solution = formulation.lmi.solve(limits, effortWeight, poll);
        if (!solution.isFeasible()) {
            return of(window, formulation, solution);
        }
        GainBounds bounds = new GainBounds(formulation, poll);
        LmiSolution bounded = bounds.enforce(solution);
        List<FreeGain> offenders = bounds.offenders(bounded);
        if (offenders.isEmpty()) {
            return of(window, formulation, bounded);
        }
        int[] actuated = offenders.stream()
                .mapToInt(gain -> gain.slot().actuated())
                .distinct()
                .toArray();
        double peak = offenders.stream()
                .mapToDouble(gain -> GainBounds.peak(bounded, gain))
                .max()
                .orElseThrow();
        return new WindowSolution(List.of(), new SynthesisFailure(Kind.BOUND, window.plant.names(actuated), peak));
    }

    /** Solves a window with its free gains, whatever their size. */
    static LmiSolution feasibility(Window window, SolverLimits limits, Runnable poll) {
        return new DissipationLmi(window, StateScaling.scalings(window), ChordalDecomposition.exact(window), 1)
                .lmi.solve(limits, 1, poll);
    }

    private static WindowSolution of(Window window, DissipationLmi formulation, LmiSolution solution) {
        if (solution.isFeasible()) {
            return formulation
                    .choices(solution)
                    .map(choices -> new WindowSolution(choices, null))
                    .orElseGet(() -> failed(window, Kind.PRECISION));
        }
        return failed(window, solution.isRefuted() && window.isExact() ? Kind.CONFLICT : Kind.PRECISION);
    }

    static WindowSolution failed(Window window, Kind kind) {
        return new WindowSolution(List.of(), new SynthesisFailure(kind, window.plant.names(window.positions)));
    }
}
