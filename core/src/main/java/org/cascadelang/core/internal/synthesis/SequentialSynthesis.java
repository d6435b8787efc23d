package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Step;
import org.cascadelang.core.Strategy;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.SynthesisFailure.Kind;
import org.jspecify.annotations.Nullable;

/** Algorithm 1, with repair: one pass over a network, from the leaves of its elimination tree to the roots. */
public final class SequentialSynthesis {
    /** From this size on, a failed window is worth a look at whether any larger one can succeed. */
    private static final int CONFLICT_SEARCH_FROM = 8;

    /** Before everything is solved at once, this many subsystems around the failed one are searched for a conflict. */
    private static final int NEARBY = 16;

    /** Once the windows add up to this many times the subsystems so far, one joint solve is cheaper than going on. */
    private static final int WORK_PER_SUBSYSTEM = 6;

    private static final int FREE_WORK = 128;

    /** A solved subsystem, in the solver's own arithmetic. */
    public record Reached(String name, Step step, Matrix q, Matrix m) {}

    private final OrderedNetwork plant;
    private final SynthesisOptions options;
    private final Cancellation cancellation;
    private final WindowSolver solver;
    private final List<Repair> repairs = new ArrayList<>();
    private long work;

    /** Prepares a pass over a network without a downstream. */
    public SequentialSynthesis(Network network, SynthesisOptions options, Cancellation cancellation) {
        this.options = options;
        this.cancellation = cancellation;
        plant = new OrderedNetwork(network, options.localTolerance(network));
        solver = new WindowSolver(plant, options.effortWeight(), cancellation);
    }

    /**
     * Solves every subsystem, and returns why it could not, or null. Then it has a {@link #candidate}.
     *
     * @param cache that of an earlier pass, which becomes this one's
     * @param isRefuted asked before long repairs, whether there is a proof that they are in vain
     */
    public @Nullable SynthesisFailure run(StepCache cache, BooleanSupplier isRefuted) {
        Optional<Handoff> upstream = plant.network.upstream();
        Optional<StepInput.Term> added = upstream.map(handoff -> plant.term(0, 0));
        if (upstream.isPresent()) {
            Optional<SolvedNode> promised = SolvedNode.upstream(upstream.get(), added.orElseThrow());
            if (promised.isEmpty()) {
                return new SynthesisFailure(Kind.UPSTREAM, plant.names(0));
            }
            solver.solved[0] = promised.get();
        }
        if (options.strategy() == Strategy.JOINT) {
            return solveAll(Step.JOINT, isRefuted);
        }
        AtomicReferenceArray<@Nullable Move> moves =
                cache.resume(new StepCache.Start(plant.network.design(), options, upstream, added), plant.size());
        try (Lookahead lookahead = new Lookahead(plant, options, moves)) {
            for (int position = plant.first; position < plant.size(); position++) {
                cancellation.run();
                Move known = moves.get(position);
                if (known != null && isAffordable(known.work(), position) && known.holds(plant, solver.solved)) {
                    make(known);
                    continue;
                }
                lookahead.passIsAt(position);
                SynthesisFailure failure = advance(position, moves, isRefuted);
                if (failure != null) {
                    return isBeyondWindows(failure) ? repairAll(position, failure, isRefuted) : failure;
                }
                cancellation.progress(position + 1 - plant.first, plant.size() - plant.first);
            }
        }
        return null;
    }

    private void make(Move move) {
        for (int i = 0; i < move.window().length; i++) {
            solver.solved[move.window()[i]] = move.solved().get(i);
        }
        if (move.repair() != null) {
            repairs.add(move.repair());
        }
        work += move.work();
    }

    private boolean isAffordable(long moreWork, int position) {
        return work + moreWork <= FREE_WORK + (long) WORK_PER_SUBSYSTEM * position;
    }

    private static boolean isBeyondWindows(SynthesisFailure failure) {
        return failure.kind() == Kind.WIDTH || failure.kind() == Kind.RANGE;
    }

    /** Solves everything at once, where repairing piece by piece has become too costly, or cannot help. */
    private @Nullable SynthesisFailure repairAll(int position, SynthesisFailure cause, BooleanSupplier isRefuted) {
        int[] all = ownPositions();
        int[] outwards = Neighbourhoods.outwardsFrom(plant, position, all);
        for (int size = 2; size <= NEARBY && size < all.length; size *= 2) {
            SynthesisFailure conflict = conflictIn(Neighbourhoods.sortedStart(outwards, size), isRefuted);
            if (conflict != null) {
                return conflict;
            }
        }
        Repair.Before before = new Repair.Before(plant, solver.solved, all);
        SynthesisFailure failure = solveAll(Step.REPAIR, isRefuted);
        if (failure == null) {
            repairs.add(before.repaired(position));
            return null;
        }
        // Storages of such different sizes are beyond one LMI too, so its failure is evidence of nothing.
        return cause.kind() == Kind.RANGE && failure.kind() != Kind.REFUTED ? cause : failure;
    }

    /** Takes one step, or repairs it in ever larger windows. */
    private @Nullable SynthesisFailure advance(
            int position, AtomicReferenceArray<@Nullable Move> moves, BooleanSupplier isRefuted) {
        boolean isSequential = options.strategy() == Strategy.SEQUENTIAL;
        int[] window = {position};
        List<Move.Reading> readings = Move.readings(plant, solver.solved, window);
        SynthesisFailure failure = solver.step(position, options.strategy());
        if (failure == null) {
            moves.set(position, Move.of(window, readings, solver.solved, null, 0));
            return null;
        }
        if (failure.kind() == Kind.PORT || (isSequential && failure.kind() == Kind.BOUND)) {
            return failure;
        }
        if (isSequential) {
            return new SynthesisFailure(Kind.STEP, plant.names(position));
        }
        boolean isLast = Neighbourhoods.isComplete(plant, window);
        int wholePlantReadings = solver.wholePlantReadings;
        long tried = 0;
        while (!isLast && !isBeyondWindows(failure) && failure.kind() != Kind.SIZE) {
            SynthesisFailure conflict = window.length >= CONFLICT_SEARCH_FROM ? conflictIn(window, isRefuted) : null;
            if (conflict != null) {
                return conflict;
            }
            window = Neighbourhoods.top(plant, position, 2 * window.length);
            tried += window.length;
            if (!isAffordable(tried, position)) {
                return new SynthesisFailure(Kind.WIDTH, plant.names(window));
            }
            isLast = Neighbourhoods.isComplete(plant, window);
            Repair.Before before = new Repair.Before(plant, solver.solved, window);
            readings = Move.readings(plant, solver.solved, window);
            failure = solver.together(window, isLast ? SolverLimits.FULL : SolverLimits.BRIEF);
            if (failure == null) {
                Move repair = Move.of(window, readings, solver.solved, before.repaired(position), tried);
                make(repair);
                moves.set(position, solver.wholePlantReadings == wholePlantReadings ? repair : null);
                return null;
            }
        }
        return blamed(failure, window);
    }

    private @Nullable SynthesisFailure conflictIn(int[] window, BooleanSupplier isRefuted) {
        return isRefuted.getAsBoolean() ? SynthesisFailure.refuted() : solver.alone(window);
    }

    private @Nullable SynthesisFailure solveAll(Step step, BooleanSupplier isRefuted) {
        int[] all = ownPositions();
        if (all.length > CONFLICT_SEARCH_FROM && isRefuted.getAsBoolean()) {
            return SynthesisFailure.refuted();
        }
        SynthesisFailure failure = solver.all(all, step);
        return failure == null ? null : blamed(failure, all);
    }

    /** A window that fails only against the upstream's front needs a repair that is not ours to make. */
    private SynthesisFailure blamed(SynthesisFailure failure, int[] window) {
        if (failure.kind() != Kind.CONFLICT
                || Window.after(plant, solver.solved, window).isAlone()) {
            return failure;
        }
        SynthesisFailure own = solver.alone(window);
        return own != null ? own : new SynthesisFailure(Kind.UPSTREAM, plant.names(0, window[window.length - 1]));
    }

    private int[] ownPositions() {
        return IntStream.range(plant.first, plant.size()).toArray();
    }

    /** Returns the design of a pass that has not failed. */
    public Candidate candidate() {
        List<Gain> gains = new ArrayList<>(plant.structure.pinned());
        List<Matrix> storage = new ArrayList<>();
        for (int index = plant.first; index < plant.size(); index++) {
            SolvedNode node = solver.solved[plant.tree.positionOf(index)];
            gains.addAll(node.gains());
            storage.add(Dense.toMatrix(node.q()));
        }
        gains.sort(Comparator.comparingLong(gain -> plant.rank(gain.to(), gain.from())));
        return new Candidate(storage, List.of(), gains, plant.network.design().gamma());
    }

    /** Returns the subsystems that are solved, in the order of their declaration. */
    public List<Reached> reached() {
        List<Reached> reached = new ArrayList<>();
        for (int index = plant.first; index < plant.size(); index++) {
            SolvedNode node = solver.solved[plant.tree.positionOf(index)];
            if (node != null) {
                String name = plant.network.nodes().get(index).name();
                reached.add(new Reached(name, node.step(), Dense.toMatrix(node.q()), Dense.toMatrix(node.m())));
            }
        }
        return reached;
    }

    /** Returns the step of each solved subsystem, in the order of their declaration. */
    public List<Step> steps() {
        return solvedNodes().map(SolvedNode::step).toList();
    }

    /** Returns whether any gain was designed, rather than pinned. */
    public boolean hasChosenGains() {
        return solvedNodes().anyMatch(node -> !node.gains().isEmpty());
    }

    private Stream<SolvedNode> solvedNodes() {
        return IntStream.range(plant.first, plant.size())
                .mapToObj(index -> solver.solved[plant.tree.positionOf(index)])
                .filter(Objects::nonNull);
    }

    public List<Repair> repairs() {
        return repairs;
    }

    /** Narrows down the subsystems of a {@link Kind#CONFLICT}. */
    public Conflict conflict(SynthesisFailure failure) {
        return new ConflictSearch(plant, cancellation).narrow(plant.positions(failure.subsystems()));
    }
}
