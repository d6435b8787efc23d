package org.cascadelang.core.internal.synthesis;

import java.util.List;
import org.cascadelang.core.internal.lmi.Patience;
import org.cascadelang.core.internal.lmi.Solution;
import org.cascadelang.core.internal.synthesis.Impasse.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a window.
 *
 * @param choices for each member; empty with a failure
 * @param failure why there are none, as far as this window can tell
 */
record Trial(List<Choice> choices, @Nullable Impasse failure) {
    /** Solves without new gains, which is P1. */
    static Trial verify(Window window, List<Frame> frames, Cover cover, Patience patience, Runnable poll) {
        Formulation formulation = new Formulation(window, frames, cover, 0);
        return of(window, formulation, formulation.lmi.solve(patience, 1, poll));
    }

    /**
     * Solves with the free gains, which is P2.
     *
     * @param thrift 1 for ordinary gains, and more for gentler ones that leave less margin
     */
    static Trial design(
            Window window, List<Frame> frames, Cover cover, Patience patience, double thrift, Runnable poll) {
        Formulation formulation = new Formulation(window, frames, cover, thrift);
        Solution solution = formulation.lmi.solve(patience, thrift, poll);
        if (!solution.isFeasible()) {
            return of(window, formulation, solution);
        }
        GainBounds bounds = new GainBounds(formulation, poll);
        Solution bounded = bounds.enforce(solution);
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
        return new Trial(List.of(), new Impasse(Kind.BOUND, window.plant.names(actuated), peak));
    }

    /** Solves a window with its free gains, whatever their size. */
    static Solution feasibility(Window window, Patience patience, Runnable poll) {
        return new Formulation(window, Units.frames(window), Cover.exact(window), 1).lmi.solve(patience, 1, poll);
    }

    private static Trial of(Window window, Formulation formulation, Solution solution) {
        if (solution.isFeasible()) {
            return formulation
                    .choices(solution)
                    .map(choices -> new Trial(choices, null))
                    .orElseGet(() -> failed(window, Kind.PRECISION));
        }
        return failed(window, solution.isRefuted() && window.isExact() ? Kind.CONFLICT : Kind.PRECISION);
    }

    static Trial failed(Window window, Kind kind) {
        return new Trial(List.of(), new Impasse(kind, window.plant.names(window.positions)));
    }
}
