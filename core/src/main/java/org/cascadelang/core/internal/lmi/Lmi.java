package org.cascadelang.core.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Strict linear matrix inequalities {@code F_b(y) > 0} with a convex cost.
 *
 * <p>Solving looks for the point near the minimum of {@code cost(y) - sum logdet F_b(y)}: cheap, but well inside. The
 * cost must bound every direction that the inequalities leave open, and the data should be scaled to about 1.
 */
public final class Lmi {
    final List<Unknown> unknowns = new ArrayList<>();
    final List<Inequality> inequalities = new ArrayList<>();

    public Unknown symmetric(int size) {
        return register(new Unknown(unknowns.size(), size, size, true));
    }

    public Unknown matrix(int rows, int columns) {
        return register(new Unknown(unknowns.size(), rows, columns, false));
    }

    private Unknown register(Unknown unknown) {
        unknowns.add(unknown);
        return unknown;
    }

    public Inequality inequality(int size) {
        return register(new Inequality(size, false));
    }

    /** Adds an inequality that holds at the start and keeps an unknown positive definite. */
    public Inequality domain(int size) {
        return register(new Inequality(size, true));
    }

    private Inequality register(Inequality inequality) {
        inequalities.add(inequality);
        return inequality;
    }

    /** Returns a problem with the same unknowns and inequalities, to which more can be added. */
    public Lmi extension() {
        Lmi copy = new Lmi();
        copy.unknowns.addAll(unknowns);
        copy.inequalities.addAll(inequalities);
        return copy;
    }

    /**
     * Solves the inequalities.
     *
     * @param effortWeight how far the cost may push the point towards the boundary; 1 is the usual balance
     * @param poll is called often, and may throw to stop the work
     */
    public LmiSolution solve(SolverLimits limits, double effortWeight, Runnable poll) {
        InteriorPoint search = new InteriorPoint(this, limits, effortWeight, poll);
        LmiSolution solution = search.run();
        // Whitened data carry the rounding of the first, so they can refute only what is infeasible by more than that.
        boolean canRefute = search.endedFarOutside();
        for (int restart = 0; restart < limits.restarts && isOpen(solution, search, canRefute); restart++) {
            search = search.whitened();
            LmiSolution next = search.run();
            solution = next.isFeasible() || (canRefute && next.status().isImplausible()) ? next : solution;
        }
        return solution;
    }

    /** Returns the dual matrix of an inequality where the cost counts in full. Empty if no solution is found. */
    public Optional<DMatrixRMaj> multiplierOf(Inequality inequality, Runnable poll) {
        InteriorPoint search = new InteriorPoint(this, SolverLimits.BRIEF, Double.POSITIVE_INFINITY, poll);
        return search.run().isFeasible()
                ? Optional.of(search.multiplier(inequalities.indexOf(inequality)))
                : Optional.empty();
    }

    private static boolean isOpen(LmiSolution solution, InteriorPoint search, boolean canRefute) {
        return switch (solution.status()) {
            case FEASIBLE -> false;
            case INFEASIBLE -> !canRefute && search.isInDoubt();
            case IMPLAUSIBLE, STALLED -> search.isInDoubt();
        };
    }
}
