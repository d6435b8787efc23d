package org.cascadelang.lang.ide.internal.session;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor.DiscardPolicy;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.cascadelang.core.Monitor;

/** The threads of a workspace. No work waits for other work, and what is handed in after closing is dropped. */
final class BackgroundThreads implements Executor {
    private final ExecutorService threads = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            DaemonThreads.named("cascade-work"),
            new DiscardPolicy());
    private final ScheduledExecutorService timer =
            new ScheduledThreadPoolExecutor(1, DaemonThreads.named("cascade-timer"), new DiscardPolicy());

    @Override
    public void execute(Runnable work) {
        threads.execute(work);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The timer only hands the work on.
    void after(Duration delay, Runnable work) {
        timer.schedule(() -> execute(work), delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Completes a future with the outcome of some work. Cancelling the future stops the work. */
    <T> void fulfil(CompletableFuture<T> answer, Function<Monitor, T> work) {
        execute(() -> {
            try {
                if (!answer.isDone()) {
                    answer.complete(work.apply(until(answer)));
                }
            } catch (RuntimeException | Error failure) {
                answer.completeExceptionally(failure);
            }
        });
    }

    void close() {
        timer.shutdownNow();
        threads.shutdown();
    }

    /** Returns a monitor that stops the work once its future is done, which is to say cancelled. */
    static Monitor until(Future<?> done) {
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return done.isDone();
            }
        };
    }
}
