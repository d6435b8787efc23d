package org.cascadelang.lang.ide.internal.session;

import com.google.common.util.concurrent.MoreExecutors;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.ide.frontend.DesignView;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.cascadelang.lang.ide.internal.text.RealPaths;

/** Takes each version of a text through its stages: checked, solved, tuned, and when idle, its longest sampling period. */
@SuppressWarnings("FutureReturnValueIgnored") // Each outcome ends up in a version.
final class LiveDocument implements OpenDocument {
    /** Most solves are quicker. Saying "solving" for those would only make the marks flicker. */
    private static final Duration QUIET_SOLVE = Duration.ofMillis(150);

    private static final Duration IDLE = Duration.ofMillis(400);

    private final LiveWorkspace workspace;
    private final Optional<Path> file;
    private final Optional<Path> realPath;
    private final Listener listener;
    private final BackgroundThreads background;
    private final DocumentSolver solver;
    private final Executor checks;
    private final Executor announcements;
    private final List<Follower> followers = new CopyOnWriteArrayList<>();
    private volatile DocumentVersion latest;
    private volatile String excitation = "";
    private boolean closed;

    /** Hears of each new version at once, and again whenever more is known about it. It must not wait. */
    interface Follower {
        void replaced();

        void announced(DocumentVersion version);
    }

    LiveDocument(LiveWorkspace workspace, Optional<Path> file, String text, NetworkSolver engine, Listener listener) {
        this.workspace = workspace;
        this.file = file;
        realPath = file.map(RealPaths::of);
        this.listener = listener;
        background = workspace.background();
        solver = new DocumentSolver(engine, background);
        checks = MoreExecutors.newSequentialExecutor(background);
        announcements = MoreExecutors.newSequentialExecutor(background);
        latest = new DocumentVersion(file, text, workspace, () -> excitation);
    }

    Optional<Path> file() {
        return file;
    }

    Optional<Path> realPath() {
        return realPath;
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
    void refreshIf(Predicate<TrackedFileAccess> outdated) {
        DocumentVersion version = latest;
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
            DocumentVersion old = latest;
            latest = new DocumentVersion(file, text, workspace, () -> excitation);
            old.retire();
            followers.forEach(Follower::replaced);
            checks.execute(this::check);
        }
    }

    @Override
    public Snapshot snapshot() {
        return latest;
    }

    DocumentVersion latest() {
        return latest;
    }

    BackgroundThreads background() {
        return background;
    }

    @Override
    public DesignView openView(DesignView.Host host) {
        LiveDesignView view = new LiveDesignView(this, workspace, host);
        followers.add(view);
        view.start();
        return view;
    }

    void unfollow(Follower follower) {
        followers.remove(follower);
    }

    /** Notes what the view plots, so that a simulation that is written to a file is the same one. */
    void setExcitation(String label) {
        excitation = label;
    }

    /** Takes the outcome of a preview, which spares a solve if the text comes to say the same. */
    void remember(CheckedVersion preview) {
        preview.evaluation()
                .flatMap(Evaluation::network)
                .ifPresent(network -> preview.result().ifPresent(result -> solver.remember(network, result)));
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
        DocumentVersion version = latest;
        if (!version.claim()) {
            return;
        }
        Optional<CheckedVersion> checked = version.checked();
        if (checked.isPresent() && checked.get().status().solving()) {
            solve(version, checked.get().evaluation().orElseThrow());
        } else {
            solver.cancel();
            checked.ifPresent(outcome -> settle(version, outcome));
        }
    }

    private void solve(DocumentVersion version, Evaluation evaluation) {
        DocumentSolver.Solve solve = solver.solve(evaluation.network().orElseThrow());
        solve.result()
                .thenApply(result -> CheckedVersion.solved(evaluation, result, solve.knownPeriod()))
                .exceptionally(failure -> CheckedVersion.failed(evaluation.source(), Optional.of(evaluation), failure))
                .thenAccept(outcome -> settle(version, outcome));
        background.after(QUIET_SOLVE, () -> {
            if (!solve.result().isDone() && !solve.untuned().isDone()) {
                announce(version);
            }
            solve.untuned().thenAccept(first -> {
                if (!solve.result().isDone()) {
                    version.noteUntuned(CheckedVersion.tuning(evaluation, first));
                    announce(version);
                }
            });
        });
        solve.result().thenAccept(result -> {
            if (solve.knownPeriod().isEmpty() && Analysis.of(result).hasRoutinePeriodLimit()) {
                background.after(IDLE, () -> addPeriod(version, solve));
            }
        });
    }

    private void addPeriod(DocumentVersion version, DocumentSolver.Solve solve) {
        if (version.equals(latest)) {
            solve.period()
                    .thenCombine(version.settled(), (period, outcome) -> outcome.withPeriod(period))
                    .thenAccept(outcome -> settle(version, outcome));
        }
    }

    private void settle(DocumentVersion version, CheckedVersion outcome) {
        version.settle(outcome);
        announce(version);
    }

    private void announce(DocumentVersion version) {
        announcements.execute(() -> {
            if (version.equals(latest) && !isClosed()) {
                followers.forEach(follower -> follower.announced(version));
                listener.changed(version);
            }
        });
    }

    private synchronized boolean isClosed() {
        return closed;
    }
}
