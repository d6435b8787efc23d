package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Step;
import org.cascadelang.core.Strategy;
import org.cascadelang.core.internal.certificate.Proposal;
import org.cascadelang.core.internal.lmi.Patience;
import org.cascadelang.core.internal.synthesis.Impasse.Kind;
import org.cascadelang.core.internal.synthesis.Trail.Move;
import org.jspecify.annotations.Nullable;

/** Algorithm 1, with repair: one pass over a network, from the leaves of its elimination tree to the roots. */
public final class Sweep {
    /** From this size on, a failed window is worth a look at whether any larger one can succeed. */
    private static final int SUSPICIOUS = 8;

    /** Before everything is solved at once, this many subsystems around the failed one are searched for a conflict. */
    private static final int NEARBY = 16;

    /** Once the windows add up to this many times the subsystems so far, one joint solve is cheaper than going on. */
    private static final int WORK_PER_SUBSYSTEM = 6;

    private static final int FREE_WORK = 128;

    /** A solved subsystem, in the solver's own arithmetic. */
    public record Reached(String name, Step step, Matrix q, Matrix m) {}

    private final Plant plant;
    private final Tuning tuning;
    private final Watch watch;
    private final Solver solver;
    private final List<Repair> repairs = new ArrayList<>();
    private long work;

    /** Prepares a pass over a network without a downstream. */
    public Sweep(Network network, Tuning tuning, Watch watch) {
        this.tuning = tuning;
        this.watch = watch;
        plant = new Plant(network, tuning.localTolerance(network));
        solver = new Solver(plant, tuning.thrift(), watch);
    }

    /**
     * Solves every subsystem.
     *
     * @param trail that of an earlier pass, which becomes this one's
     * @param isRefuted asked before long repairs, whether there is a proof that they are in vain
     */
    public Proposal run(Trail trail, BooleanSupplier isRefuted) throws Impasse {
        Optional<Handoff> upstream = plant.network.upstream();
        Optional<Site.Term> added = upstream.map(handoff -> plant.term(0, 0));
        if (upstream.isPresent()) {
            solver.solved[0] = Solved.upstream(upstream.get(), added.orElseThrow())
                    .orElseThrow(() -> new Impasse(Kind.UPSTREAM, plant.names(0)));
        }
        if (tuning.strategy() == Strategy.JOINT) {
            solveAll(Step.JOINT, isRefuted);
        } else {
            List<Move> known = trail.resume(new Trail.Start(plant.network.design(), tuning, upstream, added), plant);
            known.forEach(this::repeat);
            stepFrom(plant.first + known.size(), trail, isRefuted);
        }
        return proposal();
    }

    private void repeat(Move move) {
        for (int i = 0; i < move.positions().size(); i++) {
            solver.solved[move.positions().get(i)] = move.solved().get(i);
        }
        if (move.repair() != null) {
            repairs.add(move.repair());
        }
        work = move.work();
    }

    private void stepFrom(int start, Trail trail, BooleanSupplier isRefuted) throws Impasse {
        for (int position = start; position < plant.size(); position++) {
            watch.run();
            try {
                Move move = move(position, isRefuted);
                repeat(move);
                trail.add(move);
            } catch (Impasse impasse) {
                repairAll(position, impasse, isRefuted);
                return;
            }
            watch.progress(position + 1 - plant.first, plant.size() - plant.first);
        }
    }

    /** Solves everything at once, where repairing piece by piece has become too costly, or cannot help. */
    private void repairAll(int position, Impasse cause, BooleanSupplier isRefuted) throws Impasse {
        if (cause.kind() != Kind.WIDTH && cause.kind() != Kind.RANGE) {
            throw cause;
        }
        int[] all = ownPositions();
        int[] outwards = Neighbourhoods.outwardsFrom(plant, position, all);
        for (int size = 2; size <= NEARBY && size < all.length; size *= 2) {
            requireHope(Neighbourhoods.sortedStart(outwards, size), isRefuted);
        }
        Repair.Before before = new Repair.Before(plant, solver.solved, all);
        try {
            solveAll(Step.REPAIR, isRefuted);
        } catch (Impasse failure) {
            // Storages of such different sizes are beyond one LMI too, so its failure is evidence of nothing.
            throw cause.kind() == Kind.RANGE && failure.kind() != Kind.REFUTED ? cause : failure;
        }
        repairs.add(before.repaired(position));
    }

    private Move move(int position, BooleanSupplier isRefuted) throws Impasse {
        boolean isSequential = tuning.strategy() == Strategy.SEQUENTIAL;
        int[] window = {position};
        boolean isLast = isSequential || Neighbourhoods.isComplete(plant, window);
        Impasse failure = solver.step(position, isLast ? Patience.FULL : Patience.BRIEF);
        if (failure == null) {
            return moveOf(position, window, null);
        }
        if (isSequential) {
            throw failure.kind() == Kind.BOUND ? failure : new Impasse(Kind.STEP, plant.names(position));
        }
        while (!isLast && failure.kind() != Kind.WIDTH && failure.kind() != Kind.RANGE) {
            if (window.length >= SUSPICIOUS) {
                requireHope(window, isRefuted);
            }
            window = Neighbourhoods.top(plant, position, 2 * window.length);
            work += window.length;
            if (work > FREE_WORK + (long) WORK_PER_SUBSYSTEM * position) {
                throw new Impasse(Kind.WIDTH, plant.names(window));
            }
            isLast = Neighbourhoods.isComplete(plant, window);
            Repair.Before before = new Repair.Before(plant, solver.solved, window);
            failure = solver.together(window, isLast ? Patience.FULL : Patience.BRIEF);
            if (failure == null) {
                return moveOf(position, window, before.repaired(position));
            }
        }
        throw blamed(failure, window);
    }

    private void requireHope(int[] window, BooleanSupplier isRefuted) throws Impasse {
        if (isRefuted.getAsBoolean()) {
            throw Impasse.refuted();
        }
        Impasse hopeless = solver.alone(window);
        if (hopeless != null) {
            throw hopeless;
        }
    }

    private void solveAll(Step step, BooleanSupplier isRefuted) throws Impasse {
        int[] all = ownPositions();
        if (all.length > SUSPICIOUS && isRefuted.getAsBoolean()) {
            throw Impasse.refuted();
        }
        Impasse failure = solver.all(all, step);
        if (failure != null) {
            throw blamed(failure, all);
        }
    }

    /** A window that fails only against the upstream's front needs a repair that is not ours to make. */
    private Impasse blamed(Impasse failure, int[] window) throws Impasse {
        if (failure.kind() != Kind.CONFLICT
                || Window.after(plant, solver.solved, window).isAlone()) {
            return failure;
        }
        Impasse own = solver.alone(window);
        return own != null ? own : new Impasse(Kind.UPSTREAM, plant.names(0, window[window.length - 1]));
    }

    private int[] ownPositions() {
        return IntStream.range(plant.first, plant.size()).toArray();
    }

    private Move moveOf(int position, int[] window, @Nullable Repair repair) {
        List<Integer> positions = new ArrayList<>(window.length);
        List<Solved> nodes = new ArrayList<>(window.length);
        for (int member : window) {
            positions.add(member);
            nodes.add(solver.solved[member]);
        }
        return new Move(plant.site(position), positions, nodes, repair, work);
    }

    private Proposal proposal() {
        List<Gain> gains = new ArrayList<>(plant.freedom.pinned());
        List<Matrix> storage = new ArrayList<>();
        for (int index = plant.first; index < plant.size(); index++) {
            Solved node = solver.solved[plant.tree.positionOf(index)];
            gains.addAll(node.gains());
            storage.add(Dense.toMatrix(node.q()));
        }
        gains.sort(Comparator.comparingLong(gain -> plant.rank(gain.to(), gain.from())));
        return new Proposal(storage, List.of(), gains, plant.network.design().gamma());
    }

    /** Returns the subsystems that are solved, in the order of their declaration. */
    public List<Reached> reached() {
        List<Reached> reached = new ArrayList<>();
        for (int index = plant.first; index < plant.size(); index++) {
            Solved node = solver.solved[plant.tree.positionOf(index)];
            if (node != null) {
                String name = plant.network.nodes().get(index).name();
                reached.add(new Reached(name, node.step(), Dense.toMatrix(node.q()), Dense.toMatrix(node.m())));
            }
        }
        return reached;
    }

    /** Returns the step of each solved subsystem, in the order of their declaration. */
    public List<Step> steps() {
        return solvedNodes().map(Solved::step).toList();
    }

    /** Returns whether any gain was designed, rather than pinned. */
    public boolean hasChosenGains() {
        return solvedNodes().anyMatch(node -> !node.gains().isEmpty());
    }

    private Stream<Solved> solvedNodes() {
        return IntStream.range(plant.first, plant.size())
                .mapToObj(index -> solver.solved[plant.tree.positionOf(index)])
                .filter(Objects::nonNull);
    }

    public List<Repair> repairs() {
        return repairs;
    }

    /** Narrows down the subsystems of a {@link Kind#CONFLICT}. */
    public Conflict conflict(Impasse impasse) {
        return new ConflictSearch(plant, watch).narrow(plant.positions(impasse.subsystems()));
    }
}
