package org.cascadelang.examples.reactors;

import java.time.Duration;
import java.util.Arrays;
import org.cascadelang.runtime.Clock;
import org.cascadelang.runtime.ControlLoop;
import org.cascadelang.runtime.StopReason;
import reactors.ReactorsControllers;

/** Runs all controllers in one loop. It is also the loop's clock, so the plant moves while the loop sleeps. */
public final class OneLoop implements Clock {
    static final Duration PERIOD = Duration.ofNanos(Math.round(ReactorsControllers.PERIOD * 1e9));

    private final Plant plant;
    private final long endNanos;
    private final ControlLoop loop;
    private long now;

    OneLoop(Plant plant, Duration length) {
        this.plant = plant;
        this.endNanos = length.toNanos();
        this.loop = ControlLoop.builder(PERIOD, ReactorsControllers.STATES, ReactorsControllers.CONTROLS)
                .clock(this)
                .build(
                        x -> Arrays.setAll(x, plant::temperature),
                        ReactorsControllers::control,
                        new Jackets(plant, 0, Plant.REACTORS));
    }

    /** Simulates ten seconds, and prints how far the temperatures are from their set point. */
    public static void main(String[] args) {
        Plant plant = new Plant();
        System.out.println("Error at the start: " + plant.error() + " K");
        new OneLoop(plant, Duration.ofSeconds(10)).run();
        System.out.println("Error after 10 s: " + plant.error() + " K");
    }

    StopReason run() {
        return loop.run();
    }

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public void sleepUntil(long deadlineNanos) {
        plant.advance((deadlineNanos - now) / 1e9);
        now = deadlineNanos;
        if (now >= endNanos) {
            loop.stop();
        }
    }
}
