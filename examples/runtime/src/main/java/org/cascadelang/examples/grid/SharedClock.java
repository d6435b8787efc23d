package org.cascadelang.examples.grid;

import java.util.concurrent.Phaser;
import java.util.function.LongConsumer;
import org.cascadelang.runtime.Clock;

/** Simulated time for several loops of one period. It moves on when all of them sleep, however busy the machine is. */
final class SharedClock implements Clock {
    private final Phaser sleepers;
    private volatile long now;

    /** Takes what happens between two samples, which is told the time of the later one. */
    SharedClock(int loops, long periodNanos, LongConsumer betweenSamples) {
        sleepers = new Phaser(loops) {
            @Override
            protected boolean onAdvance(int phase, int remainingLoops) {
                if (remainingLoops > 0) {
                    now = (phase + 1) * periodNanos;
                    betweenSamples.accept(now);
                }
                return remainingLoops == 0;
            }
        };
    }

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public void sleepUntil(long deadlineNanos) {
        while (now < deadlineNanos) {
            sleepers.arriveAndAwaitAdvance();
        }
    }

    /** Lets time go on without a loop that has ended. */
    void leave() {
        sleepers.arriveAndDeregister();
    }
}
