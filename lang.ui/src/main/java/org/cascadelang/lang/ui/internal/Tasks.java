package org.cascadelang.lang.ui.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;

/** Keeps slow work off the UI thread, and lets the user cancel it. */
public final class Tasks {
    private static final long POLL_MILLIS = 50;

    private Tasks() {}

    /** Works in a job, then hands the result to the UI thread. A {@link RefusedException} from either is shown to the user. */
    public static <T> void run(String title, Function<IProgressMonitor, T> work, Consumer<T> done) {
        Job.create(title, monitor -> {
                    try {
                        T result = work.apply(monitor);
                        if (!monitor.isCanceled()) {
                            Ui.later(() -> Ui.attempt(title, () -> done.accept(result)));
                        }
                    } catch (RefusedException refusal) {
                        Ui.later(() -> Ui.explain(title, refusal));
                    }
                })
                .schedule();
    }

    /**
     * Waits for an answer about the latest version of a document, and asks again whenever a newer one overtakes it.
     *
     * @throws OperationCanceledException as soon as {@code giveUp} holds
     */
    public static <T> T await(Supplier<CompletableFuture<T>> question, BooleanSupplier giveUp) {
        CompletableFuture<T> answer = question.get();
        try {
            while (!giveUp.getAsBoolean()) {
                try {
                    return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (CancellationException overtaken) {
                    Thread.sleep(POLL_MILLIS);
                    answer = question.get();
                } catch (TimeoutException stillWorking) {
                    // Time to look at giveUp again.
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RefusedException refusal ? refusal : new IllegalStateException(e.getCause());
        }
        answer.cancel(false);
        throw new OperationCanceledException();
    }

    /** Waits for an answer that is of no use after a while. */
    public static <T> Optional<T> within(Duration limit, Supplier<CompletableFuture<Optional<T>>> question) {
        long start = System.nanoTime();
        try {
            return await(question, () -> System.nanoTime() - start > limit.toNanos());
        } catch (OperationCanceledException tooLate) {
            return Optional.empty();
        }
    }
}
