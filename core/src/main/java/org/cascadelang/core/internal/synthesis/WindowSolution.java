package org.cascadelang.core.internal.synthesis;

import java.util.List;
import java.util.Optional;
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
    /** The LMI of a subsystem takes some seconds at the first of these sizes, and minutes at the second. */
    private static final int MOST_STATES_FOR_DIGITS = 48;

    private static final int MOST_STATES_FOR_BOUNDS = 100;

    /** Solves without new gains, which is P1. */
    static WindowSolution verify(
            Window window,
            List<ScaledBasis> scalings,
            ChordalDecomposition decomposition,
            SolverLimits limits,
            Runnable poll) {
        return byRiccati(window, scalings, limits, 0, poll).orElseGet(() -> {
            DissipationLmi formulation = new DissipationLmi(window, scalings, decomposition, 0);
            return of(window, formulation, formulation.lmi.solve(limits, 1, poll));
        });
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
        return byRiccati(window, scalings, limits, effortWeight, poll)
                .orElseGet(() -> withinBounds(
                        window,
                        new DissipationLmi(window, scalings, decomposition, effortWeight),
                        limits,
                        effortWeight,
                        poll));
    }

    /** Empty where the LMI is to decide: for small subsystems, and where it may find what the Riccati equation misses. */
    private static Optional<WindowSolution> byRiccati(
            Window window, List<ScaledBasis> scalings, SolverLimits limits, double effortWeight, Runnable poll) {
        if (!RiccatiStep.suits(window)) {
            return Optional.empty();
        }
        WindowSolution solution = RiccatiStep.solve(window, scalings.get(0), limits, effortWeight, poll);
        SynthesisFailure failure = solution.failure();
        boolean isWorthTheLmi = failure != null
                && limits == SolverLimits.FULL
                && window.states(0) <= (failure.kind() == Kind.BOUND ? MOST_STATES_FOR_BOUNDS : MOST_STATES_FOR_DIGITS);
        return isWorthTheLmi ? Optional.empty() : Optional.of(solution);
    }

    private static WindowSolution withinBounds(
            Window window, DissipationLmi formulation, SolverLimits limits, double effortWeight, Runnable poll) {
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
    static LmiSolution.Status feasibility(Window window, SolverLimits limits, Runnable poll) {
        List<ScaledBasis> scalings = StateScaling.scalings(window);
        if (RiccatiStep.suits(window)) {
            SynthesisFailure failure =
                    RiccatiStep.solve(window, scalings.get(0), limits, 1, poll).failure();
            return failure == null || failure.kind() == Kind.BOUND
                    ? LmiSolution.Status.FEASIBLE
                    : LmiSolution.Status.IMPLAUSIBLE;
        }
        return new DissipationLmi(window, scalings, ChordalDecomposition.exact(window), 1)
                .lmi
                .solve(limits, 1, poll)
                .status();
    }

    private static WindowSolution of(Window window, DissipationLmi formulation, LmiSolution solution) {
        if (solution.isFeasible()) {
            return formulation
                    .choices(solution)
                    .map(choices -> new WindowSolution(choices, null))
                    .orElseGet(() -> failed(window, Kind.PRECISION));
        }
        return failed(window, solution.status().isImplausible() && window.isExact() ? Kind.CONFLICT : Kind.PRECISION);
    }

    static WindowSolution failed(Window window, Kind kind) {
        return new WindowSolution(List.of(), new SynthesisFailure(kind, window.plant.names(window.positions)));
    }
}
