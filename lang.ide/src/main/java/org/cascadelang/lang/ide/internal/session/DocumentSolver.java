package org.cascadelang.lang.ide.internal.session;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.PeriodLimit;
import org.jspecify.annotations.Nullable;

/** Solves the successive networks of one document, on one engine, so that unchanged steps are reused. */
final class DocumentSolver {
    private final NetworkSolver engine;
    private final BackgroundThreads threads;
    private @Nullable Solve last;
    private @Nullable Previewed previewed;

    private record Previewed(Network network, Result result) {}

    DocumentSolver(NetworkSolver engine, BackgroundThreads threads) {
        this.engine = engine;
        this.threads = threads;
    }

    /** Returns the last solve, finished or not, if its network is equal. Else cancels that and starts another. */
    synchronized Solve solve(Network network) {
        if (last == null || last.result.isCompletedExceptionally() || !last.network.equals(network)) {
            cancel();
            last = new Solve(network);
            Optional<Result> known = Optional.ofNullable(previewed)
                    .filter(pair -> pair.network().equals(network))
                    .map(Previewed::result);
            Solve started = last;
            threads.fulfil(last.result, monitor -> known.orElseGet(() -> started.run(monitor)));
        }
        return last;
    }

    synchronized void remember(Network network, Result result) {
        previewed = new Previewed(network, result);
    }

    /** Cancels what is unfinished. A finished solve is kept, for when an error in the text is mended. */
    synchronized void cancel() {
        if (last != null) {
            last.cancel();
        }
    }

    /** The work on one network. */
    final class Solve {
        private final Network network;
        private final CompletableFuture<Result> result = new CompletableFuture<>();
        private final CompletableFuture<Result> untuned = new CompletableFuture<>();
        private @Nullable CompletableFuture<PeriodLimit> period;

        private Solve(Network network) {
            this.network = network;
        }

        private Result run(Monitor monitor) {
            if (network.hasCost()) {
                Optional.of(engine.solveUntuned(network, monitor))
                        .filter(Result::isCertified)
                        .ifPresent(untuned::complete);
            }
            return engine.solve(network, monitor);
        }

        /** Completes only if there is a cost, and a first certificate from which the tuning starts. */
        CompletableFuture<Result> untuned() {
            return untuned;
        }

        CompletableFuture<Result> result() {
            return result;
        }

        /** Finds the longest sampling period of the finished result, unless that was done before. */
        synchronized CompletableFuture<PeriodLimit> period() {
            if (period == null || period.isCancelled()) {
                period = new CompletableFuture<>();
                threads.fulfil(period, monitor -> Analysis.of(result.join()).periodLimit(monitor));
            }
            return period;
        }

        /** Returns the longest sampling period, if it has been found already. */
        synchronized Optional<PeriodLimit> knownPeriod() {
            boolean known = period != null && period.isDone() && !period.isCompletedExceptionally();
            return known ? Optional.of(period().join()) : Optional.empty();
        }

        private synchronized void cancel() {
            result.cancel(false);
            if (period != null) {
                period.cancel(false);
            }
        }
    }
}
