package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.addAt;
import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.part;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.times;
import static org.cascadelang.core.internal.linalg.Dense.transpose;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.DenseNewtonSystem;
import org.ejml.data.DMatrixRMaj;

/** The quadratic model of a {@link BarrierDescent}'s potential at one point, and the step to its minimum. */
final class NewtonStep {
    private static final int BENDS = 2;

    private final Iterate iterate;
    private final Region region;
    private final StepVariables variables;
    private final DenseNewtonSystem system;
    private final double[] gradient;

    /** The curvature in D of the terms that depend on the gains alone. */
    private final double[][] gainCurvature;

    NewtonStep(Iterate iterate, Region region, StepVariables variables) {
        this.iterate = iterate;
        this.region = region;
        this.variables = variables;
        system = new DenseNewtonSystem(variables.size());
        gradient = new double[variables.size()];
        int gains = variables.size() - variables.firstGain;
        gainCurvature = new double[gains][gains];
    }

    /**
     * Adds {@code -logdet W}. Before it is whitened anew, W changes by {@code -(U Z + Z'U') - dX O'O dX}, where U is
     * {@code [F, B]} with the ports' and the decay's share, and O is the ports' output.
     */
    void addInequality(DMatrixRMaj flow, DMatrixRMaj inverseRoot) {
        int n = region.states();
        DMatrixRMaj u = new DMatrixRMaj(n, n + region.controls());
        addAt(u, 0, 0, flow);
        DMatrixRMaj squares = new DMatrixRMaj(u.numCols, u.numCols);
        for (int member : region.members) {
            TunedNode node = region.problem.node(member);
            int first = region.firstState(member);
            DMatrixRMaj output = iterate.portOutput(member);
            addAt(
                    u,
                    first,
                    first,
                    plus(scaled(node.shift(), identity(node.states())), times(iterate.portFactor(member), output)));
            addAt(
                    u,
                    first,
                    n + region.firstControl(member),
                    times(iterate.design(member).toWhite(), node.b()));
            addAt(squares, first, first, inner(output, output));
        }
        DMatrixRMaj half = times(inverseRoot, u);
        addPairs(
                plus(squares, inner(half, half)).get2DData(),
                inner(half, inverseRoot),
                inner(inverseRoot, inverseRoot).get2DData());
    }

    /** @param uu {@code U' inv(W) U + O'O}, beside {@code U' inv(W)} and {@code inv(W)} */
    private void addPairs(double[][] uu, DMatrixRMaj mixed, double[][] inverse) {
        int[] rows = variables.rows;
        int[] columns = variables.columns;
        int[] starts = variables.starts;
        double[][] byRow = mixed.get2DData();
        double[][] byColumn = transpose(mixed).get2DData();
        for (int i = 0; i < gradient.length; i++) {
            double[] target = system.row(i);
            for (int entry = starts[i]; entry < starts[i + 1]; entry++) {
                double[] left = uu[rows[entry]];
                double[] right = inverse[columns[entry]];
                double[] across = byRow[rows[entry]];
                double[] back = byColumn[columns[entry]];
                gradient[i] += 2 * across[columns[entry]];
                for (int j = i, other = starts[i]; j < gradient.length; j++) {
                    double sum = 0;
                    for (; other < starts[j + 1]; other++) {
                        sum += left[rows[other]] * right[columns[other]] + across[columns[other]] * back[rows[other]];
                    }
                    target[j] += 2 * sum;
                }
            }
        }
    }

    /**
     * Adds the {@link StorageFit}, and the {@code logdet X} by which whitening anew changes {@code -logdet W}. The
     * curvature is that of the fit's convex part, since the rest would make the model indefinite.
     */
    void addStorageFit(DMatrixRMaj slope) {
        for (int i = 0; i < variables.firstGain; i++) {
            int entry = variables.starts[i];
            int entries = variables.starts[i + 1] - entry;
            gradient[i] +=
                    entries * slope.get(variables.rows[entry], variables.columns[entry]) + (entries == 1 ? 1 : 0);
            system.row(i)[i] += entries;
        }
    }

    /**
     * Adds a multiple of {@code log J}. The square of its slope joins its curvature, so that no step counts on J
     * falling below zero.
     *
     * @param ours the region without another owner's node, which comes first if there is one
     */
    void addLogCost(double weight, LoopCost.Value value, Region ours) {
        LoopCost.Expansion expansion = value.expansion().get();
        DMatrixRMaj toWhite =
                transpose(ours.blockDiagonal(node -> iterate.design(node).toWhite()));
        DMatrixRMaj slope = scaled(2 / value.cost(), times(expansion.slope(), toWhite));
        double[][] right = inner(toWhite, times(expansion.right(), toWhite)).get2DData();
        double[][] left = scaled(2 / value.cost(), expansion.left()).get2DData();
        int count = gradient.length - variables.firstGain;
        int firstEntry = variables.starts[variables.firstGain];
        int[] rows = new int[count];
        int[] columns = new int[count];
        double[] slopes = new double[count];
        Arrays.setAll(
                rows, i -> variables.rows[firstEntry + i] - (region.states() + region.controls() - ours.controls()));
        Arrays.setAll(columns, i -> variables.columns[firstEntry + i] - (region.states() - ours.states()));
        Arrays.setAll(slopes, i -> slope.get(rows[i], columns[i]));
        for (int i = 0; i < count; i++) {
            gradient[variables.firstGain + i] += weight * slopes[i];
            for (int j = 0; j < count; j++) {
                gainCurvature[i][j] +=
                        weight * (left[rows[i]][rows[j]] * right[columns[i]][columns[j]] + slopes[i] * slopes[j]);
            }
        }
    }

    /** Adds the barrier for each entry of a gain, which is linear in one row of D. */
    void addBounds(BoundBarrier barrier) {
        int[] next = {0};
        variables.forEachFreeGain((to, link, from) -> {
            double bound = barrier.bound(region.problem.node(to));
            DMatrixRMaj gain = iterate.design(to).gains().get(link);
            DMatrixRMaj toWhite = iterate.design(from).toWhite();
            for (int at = 0; Double.isFinite(bound) && at < gain.getNumElements(); at++) {
                double k = gain.get(at) / bound;
                int column = at % gain.numCols;
                double[] direction = scaled(1 / bound, part(toWhite, 0, column, gain.numCols, 1)).data;
                addAlong(next[0] + at - column, direction, barrier.slope(k), barrier.curvature(k));
            }
            next[0] += gain.getNumElements();
        });
    }

    private void addAlong(int first, double[] direction, double slope, double curvature) {
        for (int i = 0; i < direction.length; i++) {
            gradient[variables.firstGain + first + i] += slope * direction[i];
            for (int j = 0; j < direction.length; j++) {
                gainCurvature[first + i][first + j] += curvature * direction[i] * direction[j];
            }
        }
    }

    /**
     * The way to the model's minimum.
     *
     * @param path the values of the unknowns at each share of the way
     * @param descent how fast the potential falls at the start
     */
    record Direction(DoubleFunction<double[]> path, double descent) {}

    Direction solve(Runnable poll) {
        for (int i = 0; i < gainCurvature.length; i++) {
            double[] target = system.row(variables.firstGain + i);
            for (int j = i; j < gainCurvature.length; j++) {
                target[variables.firstGain + j] += gainCurvature[i][j];
            }
        }
        system.factor(poll);
        double[] ascent = system.solve(gradient);
        return new Direction(
                share -> bent(Arrays.stream(ascent).map(entry -> -share * entry).toArray()),
                Dense.dot(gradient, ascent));
    }

    /** The gains are not linear in the step. This bends it, so that they keep near to where the model has put them. */
    private double[] bent(double[] straight) {
        double[] bent = straight.clone();
        for (int round = 0; round < BENDS; round++) {
            double[] error = variables.gainError(bent);
            double[] pull = new double[straight.length];
            for (int i = 0; i < error.length; i++) {
                pull[variables.firstGain + i] = Dense.dot(gainCurvature[i], error);
            }
            double[] correction = system.solve(pull);
            Arrays.setAll(bent, i -> straight[i] - correction[i]);
        }
        return bent;
    }
}
