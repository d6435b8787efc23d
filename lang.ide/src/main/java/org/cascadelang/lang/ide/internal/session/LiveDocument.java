package org.cascadelang.lang.ide.internal.session;

import com.google.common.util.concurrent.MoreExecutors;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.cascadelang.core.internal.analysis.sampling.Sampling;
import org.cascadelang.lang.ide.internal.api.Document;
import org.cascadelang.lang.ide.internal.api.Snapshot;
import org.cascadelang.lang.ide.internal.explain.Outcome;
import org.cascadelang.lang.internal.eval.Evaluation;

/** Takes each version of a text through its stages: checked, solved, and when idle, its longest sampling period. */
@SuppressWarnings("FutureReturnValueIgnored") // Each outcome ends up in a version.
final class LiveDocument implements Document {
    /** Most solves are quicker. Saying "solving" for those would only make the marks flicker. */
    private static final Duration PATIENCE = Duration.ofMillis(150);

    private static final Duration IDLE = Duration.ofMillis(400);

    private final LiveWorkspace workspace;
    private final Optional<Path> file;
    private final Listener listener;
    private final Background background;
    private final Solver solver;
    private final Executor checks;
    private final Executor announcements;
    private volatile Version latest;
    private boolean closed;

    LiveDocument(LiveWorkspace workspace, Optional<Path> file, String text, Solving engine, Listener listener) {
        this.workspace = workspace;
        this.file = file;
        this.listener = listener;
        background = workspace.background();
        solver = new Solver(engine, background);
        checks = MoreExecutors.newSequentialExecutor(background);
        announcements = MoreExecutors.newSequentialExecutor(background);
        latest = new Version(file, text, workspace.files(), background);
    }

    Optional<Path> file() {
        return file;
    }

    void start() {
        checks.execute(this::check);
        workspace.bufferChanged(this);
    }

    @Override
    public void update(String text) {
        replace(text);
        workspace.bufferChanged(this);
    }

    /** Starts afresh on the same text, if what the latest version has read is out of date. */
    void refreshIf(Predicate<Reads> outdated) {
        Version version = latest;
        if (outdated.test(version.reads())) {
            synchronized (this) {
                if (version.equals(latest)) {
                    replace(version.text());
                }
            }
        }
    }

    private synchronized void replace(String text) {
        if (!closed) {
            Version old = latest;
            latest = new Version(file, text, workspace.files(), background);
            old.retire();
            checks.execute(this::check);
        }
    }

    @Override
    public Snapshot snapshot() {
        return latest;
    }

    @Override
    public void stopSolving() {
        solver.cancel();
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        latest.retire();
        // After any check that is running, which may yet start a solve.
        checks.execute(solver::cancel);
        solver.cancel();
        workspace.closed(this);
    }

    /** The running solve goes on until this is done, since the new text may differ only in a comment. */
    private void check() {
        Version version = latest;
        if (!version.claim()) {
            return;
        }
        Optional<Outcome> checked = version.checked();
        if (checked.isPresent() && checked.get().status().solving()) {
            solve(version, checked.get().evaluation().orElseThrow());
        } else {
            solver.cancel();
            checked.ifPresent(outcome -> settle(version, outcome));
        }
    }

    private void solve(Version version, Evaluation evaluation) {
        Solver.Solve solve = solver.solve(evaluation.network().orElseThrow());
        solve.result()
                .thenApply(result -> Outcome.solved(evaluation, result, solve.knownPeriod()))
                .exceptionally(failure -> Outcome.failed(evaluation.source(), Optional.of(evaluation), failure))
                .thenAccept(outcome -> settle(version, outcome));
        background.after(PATIENCE, () -> {
            if (!solve.result().isDone()) {
                announce(version);
            }
        });
        solve.result().thenAccept(result -> {
            if (solve.knownPeriod().isEmpty() && Sampling.isRoutine(result)) {
                background.after(IDLE, () -> addPeriod(version, solve));
            }
        });
    }

    private void addPeriod(Version version, Solver.Solve solve) {
        if (version.equals(latest)) {
            solve.period()
                    .thenCombine(version.settled(), (period, outcome) -> outcome.withPeriod(period))
                    .thenAccept(outcome -> settle(version, outcome));
        }
    }

    private void settle(Version version, Outcome outcome) {
        version.settle(outcome);
        announce(version);
    }

    private void announce(Version version) {
        announcements.execute(() -> {
            if (version.equals(latest) && !isClosed()) {
                listener.changed(version);
            }
        });
    }

    private synchronized boolean isClosed() {
        return closed;
    }
}
