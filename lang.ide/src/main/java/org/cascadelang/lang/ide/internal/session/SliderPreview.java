package org.cascadelang.lang.ide.internal.session;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.jspecify.annotations.Nullable;

/** Shows the design for the value of a slider that is being dragged. For the view's own executor. */
@SuppressWarnings("FutureReturnValueIgnored") // Each outcome ends up on the page.
final class SliderPreview {
    private record Wish(DocumentVersion version, Edit edit, String note) {}

    private final LiveDocument document;
    private final TrialSolver solver;
    private final ViewRenderer renderer;
    private final Executor turns;
    private @Nullable CompletableFuture<CheckedVersion> running;
    private @Nullable Wish next;
    private boolean active;

    SliderPreview(LiveDocument document, TrialSolver solver, ViewRenderer renderer, Executor turns) {
        this.document = document;
        this.solver = solver;
        this.renderer = renderer;
        this.turns = turns;
    }

    /** A drag is quicker than a solve. The running one ends and is shown, and then the latest value has its turn. */
    void show(DocumentVersion version, Edit edit, String note) {
        active = true;
        next = new Wish(version, edit, note);
        if (running == null) {
            renderer.outdate();
            startNext();
        }
    }

    boolean isActive() {
        return active;
    }

    void end() {
        active = false;
        next = null;
        if (running != null) {
            running.cancel(false);
            running = null;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each trial is its own.
    private boolean isRunning(CompletableFuture<CheckedVersion> trial) {
        return trial == running;
    }

    private void startNext() {
        Wish wish = next;
        next = null;
        running = null;
        if (wish == null) {
            return;
        }
        String text = wish.version().text();
        String changed = text.substring(0, wish.edit().span().offset())
                + wish.edit().text()
                + text.substring(wish.edit().span().end());
        CompletableFuture<CheckedVersion> trial = solver.solve(wish.version().requestFor(changed));
        running = trial;
        trial.exceptionally(failure -> CheckedVersion.failed(wish.version().source(), Optional.empty(), failure))
                .thenAcceptAsync(
                        outcome -> {
                            if (isRunning(trial)) {
                                document.remember(outcome);
                                renderer.show(ViewRenderer.Subject.SLIDER, outcome, wish.note())
                                        .whenComplete((drawn, overtaken) -> {
                                            if (isRunning(trial)) {
                                                startNext();
                                            }
                                        });
                            }
                        },
                        turns);
    }
}
