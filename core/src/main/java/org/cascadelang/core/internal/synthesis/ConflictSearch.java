package org.cascadelang.core.internal.synthesis;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.internal.lmi.LmiSolution;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.support.Cancellation;

/** Shrinks an infeasible set of subsystems. A set that holds an infeasible one is infeasible, so halving works. */
final class ConflictSearch {
    /** Up to this many subsystems, each is tried for whether the conflict needs it, and the shortage is measured. */
    private static final int FEW = 24;

    private static final int MOST_DOUBLINGS = 6;

    private final OrderedNetwork plant;
    private final Cancellation cancellation;

    ConflictSearch(OrderedNetwork plant, Cancellation cancellation) {
        this.plant = plant;
        this.cancellation = cancellation;
    }

    /** @param infeasible positions, ascending */
    Conflict narrow(int[] infeasible) {
        if (infeasible.length > FEW
                && Arrays.stream(infeasible).allMatch(position -> plant.neighbours(position).length > FEW)) {
            // So many links spread a conflict over all, and each test of a part would cost as much as the whole.
            return new Conflict(plant.names(infeasible), OptionalDouble.empty());
        }
        int[] set = shrunk(infeasible, SolverLimits.BRIEF);
        if (set.length < infeasible.length && !isInfeasible(set, SolverLimits.FULL)) {
            set = shrunk(infeasible, SolverLimits.FULL);
        }
        boolean isSmall = set.length <= FEW
                && Arrays.stream(set).allMatch(position -> plant.node(position).states() <= RiccatiStep.FEW_STATES);
        return new Conflict(plant.names(set), isSmall ? shortage(set) : OptionalDouble.empty());
    }

    private int[] shrunk(int[] infeasible, SolverLimits limits) {
        int[] set = infeasible;
        int root = set[set.length - 1];
        // The member that completes a conflict belongs to it. On a chain, growing from there twice finds both ends.
        for (int pass = 0; pass < 3 && set.length > 1; pass++) {
            int[] outwards = Neighbourhoods.outwardsFrom(plant, root, set);
            int count = shortestInfeasibleStart(outwards, limits);
            if (pass > 0 && count == set.length) {
                break;
            }
            root = outwards[count - 1];
            set = Neighbourhoods.sortedStart(outwards, count);
        }
        for (int position : set.length > FEW ? new int[0] : set.clone()) {
            int[] without =
                    Arrays.stream(set).filter(other -> other != position).toArray();
            if (without.length > 0 && isInfeasible(without, limits)) {
                set = without;
            }
        }
        return set;
    }

    private int shortestInfeasibleStart(int[] order, SolverLimits limits) {
        int feasible = 0;
        int infeasible = order.length;
        while (infeasible - feasible > 1) {
            int count = Math.min(2 * feasible + 1, (feasible + infeasible) / 2);
            if (isInfeasible(Neighbourhoods.sortedStart(order, count), limits)) {
                infeasible = count;
            } else {
                feasible = count;
            }
        }
        return infeasible;
    }

    private boolean isInfeasible(int[] set, SolverLimits limits) {
        return solve(plant, set, limits)
                .filter(LmiSolution.Status::isImplausible)
                .isPresent();
    }

    /** Empty where the set cannot be solved in reasonable time. */
    private Optional<LmiSolution.Status> solve(OrderedNetwork variant, int[] set, SolverLimits limits) {
        Window window = Window.alone(variant, set);
        return WindowSolver.isAffordable(window, ChordalDecomposition.exact(window))
                ? Optional.of(WindowSolution.feasibility(window, limits, cancellation))
                : Optional.empty();
    }

    /** Finds the added damping that suffices to two digits, by bisection on its logarithm. */
    private OptionalDouble shortage(int[] set) {
        double enough = fastestRate(set);
        double factor = 4;
        for (int doubling = 0; !suffices(set, enough); doubling++, factor *= factor) {
            if (doubling == MOST_DOUBLINGS) {
                return OptionalDouble.empty();
            }
            enough *= factor;
        }
        double tooLittle = enough * 1e-12;
        while (enough > 1.03 * tooLittle) {
            double middle = Math.sqrt(enough) * Math.sqrt(tooLittle);
            if (suffices(set, middle)) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        return OptionalDouble.of(enough);
    }

    private double fastestRate(int[] set) {
        return StateScaling.scalings(Window.alone(plant, set)).stream()
                .mapToDouble(ScaledBasis::typicalRate)
                .max()
                .orElseThrow();
    }

    private boolean suffices(int[] set, double damping) {
        return solve(plant.damped(damping), set, SolverLimits.BRIEF)
                .filter(LmiSolution.Status.FEASIBLE::equals)
                .isPresent();
    }
}
