package org.cascadelang.core.internal.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.internal.support.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Lets spare processors take the later steps of a long chain or a tree, stretch by stretch from the end, each as if the
 * network began there. A few steps into a stretch that no longer shows in any bit, and from there on the pass finds
 * moves that hold. It takes no other, so this changes only how long it runs.
 */
final class Lookahead implements AutoCloseable, Monitor {
    /** The pass repeats the first dozen steps of each. */
    private static final int STRETCH = 200;

    /** A pass that fails, or that follows an edit, is usually over within this many steps. */
    private static final int STEPS_BEFORE_START = 64;

    private static final int MOST_THREADS = 3;

    private final OrderedNetwork plant;
    private final SynthesisOptions options;
    private final AtomicReferenceArray<@Nullable Move> moves;
    private final AtomicInteger firstClaimed;
    private volatile int passPosition;
    private volatile boolean isClosed;
    private int stepsOfPass;

    Lookahead(OrderedNetwork plant, SynthesisOptions options, AtomicReferenceArray<@Nullable Move> moves) {
        this.plant = plant;
        this.options = options;
        this.moves = moves;
        firstClaimed = new AtomicInteger(plant.size());
    }

    /** Hears that the pass has to take this step itself. */
    void passIsAt(int position) {
        passPosition = position;
        if (++stepsOfPass == STEPS_BEFORE_START && plant.size() - position > 2 * STRETCH && isForest()) {
            int spare = Math.min(Runtime.getRuntime().availableProcessors() - 1, MOST_THREADS);
            for (int i = 0; i < spare; i++) {
                // A failure stays in the task: if it is the plant's, the pass will meet it too.
                Thread thread = new Thread(new FutureTask<>(this::solveStretches, null), "cascade-lookahead");
                thread.setDaemon(true);
                thread.start();
            }
        }
    }

    /** Around a cycle, a front keeps a node from the start of the stretch, and so never forgets it. */
    private boolean isForest() {
        return IntStream.range(0, plant.size()).allMatch(position -> plant.tree.later(position).length <= 1);
    }

    private void solveStretches() {
        // A plant fills its tables as it is read, so each thread has its own.
        OrderedNetwork own = plant.damped(0);
        WindowSolver solver = new WindowSolver(own, options.effortWeight(), new Cancellation(this, false));
        for (int start = firstClaimed.addAndGet(-STRETCH);
                start > passPosition;
                start = firstClaimed.addAndGet(-STRETCH)) {
            int last = start + STRETCH - 1;
            Move known = moves.get(last);
            if (known != null && known.hasRead(own.stepInput(last))) {
                // An edit has not come this far, so the moves of the last pass are the better guess.
                continue;
            }
            Arrays.fill(solver.solved, start, start + STRETCH, null);
            for (int position = start; position <= last && position > passPosition && !isClosed; position++) {
                step(own, solver, position);
            }
        }
    }

    /** A step that fails is left to the pass, which repairs it. */
    private void step(OrderedNetwork own, WindowSolver solver, int position) {
        for (int child : own.tree.children(position)) {
            if (solver.solved[child] == null) {
                solver.solved[child] = SolvedNode.leftOut();
            }
        }
        int[] window = {position};
        List<Move.Reading> readings = Move.readings(own, solver.solved, window);
        if (solver.step(position, options.strategy()) == null) {
            moves.set(position, Move.of(window, readings, solver.solved, null, 0));
        }
    }

    @Override
    public boolean isCancelled() {
        return isClosed;
    }

    @Override
    public void close() {
        isClosed = true;
    }
}
