package org.cascadelang.lang.ide.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.lang.ide.internal.session.NetworkSolver;

/** Real engines, whose solves a test can count, hold up or break. */
final class WatchedEngines implements Supplier<NetworkSolver> {
    final Semaphore started = new Semaphore(0);
    final Semaphore cancelled = new Semaphore(0);
    final AtomicInteger solves = new AtomicInteger();
    final AtomicInteger made = new AtomicInteger();
    volatile boolean held;
    volatile boolean broken;

    @Override
    public NetworkSolver get() {
        made.incrementAndGet();
        Engine engine = new Engine();
        return new NetworkSolver() {
            @Override
            public Result solve(Network network, Monitor monitor) {
                return watch(engine, network, monitor);
            }

            @Override
            public Result solveUntuned(Network network, Monitor monitor) {
                return engine.solveUntuned(network, monitor);
            }
        };
    }

    private Result watch(Engine engine, Network network, Monitor monitor) {
        solves.incrementAndGet();
        started.release();
        while (held && !monitor.isCancelled()) {
            LockSupport.parkNanos(1_000_000);
        }
        if (monitor.isCancelled()) {
            cancelled.release();
            throw new CancellationException();
        }
        if (broken) {
            throw new AssertionError("a broken engine");
        }
        return engine.solve(network, monitor);
    }
}
