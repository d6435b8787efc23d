package org.cascadelang.lang.ui.internal.live;

import java.util.concurrent.CompletableFuture;
import org.cascadelang.lang.ui.internal.Tasks;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;

/** Shows a running solve in the Progress view, where the user can stop it. */
final class SolveJob {
    private final String title;
    private CompletableFuture<Boolean> finished = CompletableFuture.completedFuture(true);
    private boolean closed;

    SolveJob(String fileName) {
        title = "Solving " + fileName;
    }

    synchronized void show(boolean solving, Runnable stop) {
        if (!solving) {
            finished.complete(true);
        } else if (finished.isDone() && !closed) {
            finished = new CompletableFuture<>();
            start(finished, stop);
        }
    }

    synchronized void close() {
        closed = true;
        finished.complete(true);
    }

    private void start(CompletableFuture<Boolean> solve, Runnable stop) {
        Job.create(title, monitor -> {
                    try {
                        Tasks.await(solve::copy, monitor::isCanceled);
                    } catch (OperationCanceledException byUser) {
                        solve.complete(true);
                        stop.run();
                    }
                })
                .schedule();
    }
}
