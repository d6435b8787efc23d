package org.cascadelang.core.internal.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Step;
import org.cascadelang.core.Strategy;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.SynthesisFailure.Kind;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The solved nodes of a plant, and the ways to solve more. Each returns why it failed, or null, and is all or nothing. */
final class WindowSolver {
    /** The multiplications of a Newton step that any repair may take. */
    private static final double CHEAP = 1e7;

    /** The same for a window that may show a conflict. */
    private static final double AFFORDABLE = 3e8;

    /** The most that the exact problem may take, besides {@link #CHEAP} for each member. */
    private static final double MOST_WORK = 5e10;

    /** A window is wide where solving it exactly costs this many times as much as link by link. */
    private static final double WIDE = 12;

    /**
     * Where a front leaves so little room that feedback must make a subsystem this many times as fast, a repair is
     * better than the step. From a window of {@link #ROOMY} on, such gains are taken to be the plant's own need.
     */
    private static final double EXCESSIVE_SPEED_UP = 12;

    private static final int ROOMY = 16;

    private static final int LARGE_FRONT = 40;

    final SolvedNode[] solved;

    /** How often the fate of a window has depended on the rest of the plant too. */
    int wholePlantReadings;

    private final OrderedNetwork plant;
    private final double effortWeight;
    private final Cancellation cancellation;

    WindowSolver(OrderedNetwork plant, double effortWeight, Cancellation cancellation) {
        this.plant = plant;
        this.effortWeight = effortWeight;
        this.cancellation = cancellation;
        solved = new SolvedNode[plant.size()];
    }

    /** Tries the locked storage, then P1, then P2. */
    @Nullable
    SynthesisFailure step(int position, Strategy strategy) {
        boolean hasNoRepair = strategy == Strategy.SEQUENTIAL || Neighbourhoods.isComplete(plant, new int[] {position});
        // A repair of large subsystems is dear, so their steps get every chance.
        boolean isLarge = plant.node(position).states() > RiccatiStep.FEW_STATES;
        SolverLimits limits = hasNoRepair || isLarge ? SolverLimits.FULL : SolverLimits.BRIEF;
        SynthesisFailure unfit = plant.unfitPort(position);
        if (unfit != null) {
            return unfit;
        }

        StepInput stepInput = plant.stepInput(position);
        if (keepsLockedStorage(stepInput, position)) {
            return null;
        }
        Window window = Window.after(plant, solved, position);
        List<ScaledBasis> scalings = StateScaling.scalings(window);
        ChordalDecomposition decomposition = ChordalDecomposition.exact(window);
        if (!stepInput.hasFreeGain()) {
            return accept(
                    window, WindowSolution.verify(window, scalings, decomposition, limits, cancellation), Step.P1);
        }
        if (plant.dynamics(position).mayDissipateUnaided()
                && accept(
                                window,
                                WindowSolution.verify(
                                        window, scalings, decomposition, SolverLimits.BRIEF, cancellation),
                                Step.P1)
                        == null) {
            return null;
        }
        return accept(window, design(window, scalings, decomposition, limits), Step.P2);
    }

    private boolean keepsLockedStorage(StepInput stepInput, int position) {
        Matrix stored = stepInput.lockedStorage();
        if (stored == null || stored.rows() != stepInput.states() || stored.columns() != stepInput.states()) {
            return false;
        }
        DMatrixRMaj q = Dense.of(stored);
        if (!stored.equals(Dense.toMatrix(Dense.transpose(q)))
                || !plant.dynamics(position).port().match().admits(q)) {
            return false;
        }
        Optional<SolvedNode> kept = SolvedNode.of(plant, solved, position, new StepSolution(stepInput, q), Step.LOCKED);
        kept.ifPresent(node -> solved[position] = node);
        return kept.isPresent();
    }

    /** Solves a top part of the elimination tree, unless it is wide. */
    @Nullable
    SynthesisFailure together(int[] positions, SolverLimits limits) {
        Window window = Window.after(plant, solved, positions);
        ChordalDecomposition decomposition = ChordalDecomposition.exact(window);
        // The fronts of a mesh make even the problem link by link dear, so they are left out of the comparison.
        return isWide(Window.alone(plant, positions), decomposition) || isAsDearAsAll(window, decomposition)
                ? new SynthesisFailure(Kind.WIDTH, plant.names(positions))
                : accept(window, design(window, decomposition, limits), Step.REPAIR);
    }

    /** On a dense graph, the front of even a small window holds most of the network. */
    private boolean isAsDearAsAll(Window window, ChordalDecomposition decomposition) {
        int front =
                window.schurBlocks.stream().mapToInt(Window.SchurBlock::size).sum();
        if (front < LARGE_FRONT || hasLargeMember(window)) {
            return false;
        }
        wholePlantReadings++;
        if (2 * front < plant.network.states()) {
            return false;
        }
        Window all = Window.alone(
                plant,
                IntStream.range(plant.first, plant.size())
                        .filter(position -> plant.unfitPort(position) == null)
                        .toArray());
        return ChordalDecomposition.exact(all).work() < WIDE * decomposition.work();
    }

    /** Solves all our subsystems at once. */
    @Nullable
    SynthesisFailure all(int[] positions, Step step) {
        SynthesisFailure unfit = plant.unfitPort(positions);
        if (unfit != null) {
            return unfit;
        }

        Window window = Window.after(plant, solved, positions);
        ChordalDecomposition decomposition = ChordalDecomposition.exact(window);
        if (isWide(window, decomposition)) {
            SynthesisFailure failure =
                    accept(window, design(window, ChordalDecomposition.linkwise(window), SolverLimits.FULL), step);
            if (failure == null || failure.kind() == Kind.BOUND) {
                return failure;
            }
            if (isTooLarge(window, decomposition)) {
                return new SynthesisFailure(Kind.WIDTH, plant.names(positions));
            }
        }
        return accept(window, design(window, decomposition, SolverLimits.FULL), step);
    }

    /** Returns why some subsystems have no design even without the rest, if that can be shown. */
    @Nullable
    SynthesisFailure alone(int[] positions) {
        SynthesisFailure unfit = plant.unfitPort(positions);
        if (unfit != null) {
            return unfit;
        }

        Window window = Window.alone(plant, positions);
        ChordalDecomposition decomposition = ChordalDecomposition.exact(window);
        SynthesisFailure failure = isAffordable(window, decomposition)
                ? design(window, decomposition, SolverLimits.FULL).failure()
                : null;
        return failure == null || failure.kind() == Kind.PRECISION ? null : failure;
    }

    static boolean isAffordable(Window window, ChordalDecomposition exact) {
        return exact.work() <= AFFORDABLE || !(isTooLarge(window, exact) || isWide(window, exact));
    }

    /** Returns whether its LMI would take hours, and no Riccati equation stands in for it. */
    private static boolean isTooLarge(Window window, ChordalDecomposition decomposition) {
        return !RiccatiStep.suits(window) && decomposition.work() > MOST_WORK + CHEAP * window.size();
    }

    private static boolean isWide(Window window, ChordalDecomposition exact) {
        double work = exact.work();
        return work > CHEAP
                && !RiccatiStep.suits(window)
                && work > CHEAP + WIDE * ChordalDecomposition.linkwise(window).work();
    }

    private WindowSolution design(Window window, ChordalDecomposition decomposition, SolverLimits limits) {
        return hasLargeMember(window) && isTooLarge(window, decomposition)
                ? WindowSolution.failed(window, Kind.SIZE)
                : design(window, StateScaling.scalings(window), decomposition, limits);
    }

    private static boolean hasLargeMember(Window window) {
        return window.localDynamics.stream().anyMatch(dynamics -> dynamics.states() > RiccatiStep.FEW_STATES);
    }

    private WindowSolution design(
            Window window, List<ScaledBasis> scalings, ChordalDecomposition decomposition, SolverLimits limits) {
        WindowSolution trial =
                WindowSolution.design(window, scalings, decomposition, limits, effortWeight, cancellation);
        if (limits == SolverLimits.BRIEF && window.size() < ROOMY) {
            for (int member = 0; member < trial.choices().size(); member++) {
                if (scalings.get(member).strain() > EXCESSIVE_SPEED_UP
                        && RateEstimates.gainedBy(
                                        plant,
                                        window.positions[member],
                                        trial.choices().get(member))
                                > EXCESSIVE_SPEED_UP) {
                    return WindowSolution.failed(window, Kind.STEP);
                }
            }
        }
        return trial;
    }

    private @Nullable SynthesisFailure accept(Window window, WindowSolution trial, Step step) {
        if (trial.failure() != null) {
            return trial.failure();
        }
        if (!trial.choices().stream().allMatch(StepSolution::isInRange)) {
            return new SynthesisFailure(Kind.RANGE, plant.names(window.positions));
        }
        SolvedNode[] before = new SolvedNode[window.size()];
        for (int member = 0; member < before.length; member++) {
            int position = window.positions[member];
            Step label = plant.stepInput(position).isLocked() ? Step.LOCKED : step;
            Optional<SolvedNode> node =
                    SolvedNode.of(plant, solved, position, trial.choices().get(member), label);
            if (node.isEmpty()) {
                for (int undone = 0; undone < member; undone++) {
                    solved[window.positions[undone]] = before[undone];
                }
                return new SynthesisFailure(Kind.PRECISION, plant.names(position));
            }
            before[member] = solved[position];
            solved[position] = node.get();
        }
        return null;
    }
}
