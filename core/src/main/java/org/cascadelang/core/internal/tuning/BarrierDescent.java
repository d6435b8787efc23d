package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.addAt;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.plusTranspose;
import static org.cascadelang.core.internal.linalg.Dense.scaled;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/**
 * Newton's method in one window, on the potential
 *
 * <pre>(n / gap) log J - logdet W + the barrier of maxGain + the misfit of each storage</pre>
 *
 * <p>W is whitened, so its eigenvalues are rates of decay, and no unit enters. Every point lies inside the inequality,
 * and at the minimum the barrier has cost about the share {@code gap} of J at most.
 */
final class BarrierDescent {
    private static final int MOST_STEPS = 80;
    private static final int MOST_HALVINGS = 20;

    /** The descent ends when a step promises less than this for each state. */
    private static final double SETTLED = 0.02;

    /** It also ends when this many steps together have gained less than that share of the cost. */
    private static final int RECENT = 6;

    private static final double CRAWLING = 1e-3;

    /** A step must gain this share of what its slope promises. */
    private static final double SUFFICIENT = 0.1;

    /** Gains beyond their bound are fenced in this far out, and pressed back until a round gains less than that. */
    private static final double FENCE = 1.01;

    private static final int MOST_FENCES = 40;

    private final Iterate iterate;
    private final TuningWindow window;
    private final Region region;
    private final Region ours;
    private final DMatrixRMaj taken;
    private final StepVariables variables;
    private final StorageFit fit;
    private final Runnable poll;

    /** The share of its way that the last step went. The next tries twice that first. */
    private double lastShare;

    /** @param taken what the rest of the network takes from the region's W */
    BarrierDescent(Iterate iterate, TuningWindow window, DMatrixRMaj taken, StorageFit fit, Runnable poll) {
        this.iterate = iterate;
        this.window = window;
        this.taken = taken;
        this.fit = fit;
        this.poll = poll;
        region = window.region();
        ours = region.ours();
        variables = new StepVariables(window);
    }

    private record Potential(LoopCost cost, double weight, BoundBarrier bounds) {}

    /** The present design, with the whitened F and the Cholesky factor of W. */
    private record Point(DMatrixRMaj flow, DMatrixRMaj root, LoopCost.Value value, double potential) {}

    /** Brings the gains within their bounds, as far as it can, and then lowers the cost. */
    void minimise(LoopCost cost, double gap) {
        double weight = ours.states() / gap;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_FENCES; round++) {
            double excess = BoundBarrier.excess(iterate, variables);
            if (excess < 1) {
                descend(new Potential(cost, weight, new BoundBarrier(1, 1)));
                return;
            }
            if (FENCE * excess > before) {
                return;
            }
            descend(new Potential(cost, ours.states(), new BoundBarrier(ours.states(), FENCE * excess)));
            before = excess;
        }
    }

    private void descend(Potential potential) {
        Point point = evaluate(potential).orElse(null);
        double[] passed = new double[MOST_STEPS];
        lastShare = 1;
        for (int count = 0; point != null && count < MOST_STEPS; count++) {
            passed[count] = point.potential();
            if (count >= RECENT && passed[count - RECENT] - passed[count] < CRAWLING * potential.weight()) {
                return;
            }
            poll.run();
            NewtonStep step = new NewtonStep(iterate, region, variables);
            step.addInequality(point.flow(), Dense.lowerInverse(point.root()));
            step.addStorageFit(region.blockDiagonal(node -> fit.slope(node, iterate.design(node))));
            step.addLogCost(potential.weight(), point.value(), ours);
            step.addBounds(potential.bounds());
            NewtonStep.Direction direction = step.solve(poll);
            point = direction.descent() > SETTLED * ours.states()
                    ? search(point, direction, potential).orElse(null)
                    : null;
        }
    }

    /** Moves to the first point that is low enough, or else stays. */
    private Optional<Point> search(Point from, NewtonStep.Direction direction, Potential potential) {
        List<NodeDesign> before =
                Arrays.stream(window.core()).mapToObj(iterate::design).toList();
        double share = Math.min(1, 2 * lastShare);
        for (int count = 0; count < MOST_HALVINGS; count++, share /= 2) {
            double due = from.potential() - SUFFICIENT * share * direction.descent();
            Optional<Point> next = variables.move(iterate, direction.path().apply(share))
                    ? evaluate(potential).filter(point -> point.potential() <= due)
                    : Optional.empty();
            if (next.isPresent()) {
                lastShare = share;
                return next;
            }
            for (int at = 0; at < before.size(); at++) {
                iterate.set(window.core()[at], before.get(at));
            }
        }
        return Optional.empty();
    }

    /** Empty outside the inequality or the bounds, or where the cost is not finite. */
    private Optional<Point> evaluate(Potential potential) {
        DMatrixRMaj flow = new DMatrixRMaj(region.states(), region.states());
        region.forEachLink((to, link, from) ->
                addAt(flow, region.firstState(to), region.firstState(from), iterate.flow(to, link)));
        DMatrixRMaj root =
                Dense.root(scaled(-1, plus(plus(plusTranspose(flow), region.blockDiagonal(iterate::demand)), taken)));
        if (root == null) {
            return Optional.empty();
        }
        double barrier = potential.bounds().at(iterate, variables)
                + Arrays.stream(window.core())
                        .mapToDouble(node -> fit.misfit(node, iterate.design(node)))
                        .sum()
                - 2 * Dense.logDiagonal(root);
        if (!Double.isFinite(barrier)) {
            return Optional.empty();
        }
        return potential
                .cost()
                .at(ours.gain(iterate))
                .map(value ->
                        new Point(flow, root, value, potential.weight() * StrictMath.log(value.cost()) + barrier));
    }
}
