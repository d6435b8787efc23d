package org.cascadelang.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Reads sensors, calls a controller and writes actuators, at a fixed period and without allocating.
 *
 * <p>Cycle k is due at {@code start + k * period}, so the loop does not drift. A cycle that ends after the next one was
 * due is an overrun; the cycles that it missed are skipped, not made up for. A loop runs once.
 */
public final class ControlLoop {
    private final long periodNanos;
    private final Clock clock;
    private final Sensors sensors;
    private final Controller controller;
    private final Actuators actuators;
    private final Link[] links;
    private final Watchdog[] watchdogs;
    private final double[] x;
    private final double[] u;
    private final AtomicBoolean started = new AtomicBoolean();
    private final AtomicLong steps = new AtomicLong();
    private final AtomicLong overruns = new AtomicLong();
    private volatile boolean stopRequested;

    private ControlLoop(Builder from, Sensors sensors, Controller controller, Actuators actuators) {
        this.periodNanos = from.periodNanos;
        this.clock = from.clock;
        this.sensors = sensors;
        this.controller = controller;
        this.actuators = actuators;
        this.links = from.links.toArray(Link[]::new);
        this.watchdogs = from.watchdogs.toArray(Watchdog[]::new);
        this.x = new double[from.states];
        this.u = new double[from.controls];
    }

    /**
     * Starts to describe a loop.
     *
     * @param period the time between samples; keep it well below the generated {@code MAX_PERIOD}
     * @param states the length of x, which a generated class has as {@code STATES}
     * @param controls the length of u, which a generated class has as {@code CONTROLS}
     * @throws IllegalArgumentException if the period is not positive
     */
    public static Builder builder(Duration period, int states, int controls) {
        return new Builder(period, states, controls);
    }

    /**
     * Runs on the calling thread until there is a reason to stop, and then makes the actuators safe. It does so too
     * before it passes on an exception from the sensors, a link, the controller or the actuators.
     *
     * @throws IllegalStateException if the loop was run before
     */
    public StopReason run() {
        if (started.getAndSet(true)) {
            throw new IllegalStateException("a control loop runs only once");
        }
        boolean interrupted = false;
        try {
            return cycleUntilStopped();
        } catch (InterruptedException e) {
            interrupted = true;
            return StopReason.INTERRUPTED;
        } finally {
            // The interrupt status comes back last, since it would break off any I/O that safety needs.
            interrupted |= Thread.interrupted();
            actuators.makeSafe();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Ends the loop before its next cycle. Any thread may call this. */
    public void stop() {
        stopRequested = true;
    }

    /** Returns how often the actuators were written. Any thread may call this. */
    public long steps() {
        return steps.get();
    }

    /** Returns how many cycles ended after the next was due. Any thread may call this. */
    public long overruns() {
        return overruns.get();
    }

    private StopReason cycleUntilStopped() throws InterruptedException {
        long due = clock.nanoTime();
        for (Watchdog watchdog : watchdogs) {
            watchdog.start(due);
        }
        while (!stopRequested) {
            Optional<StopReason> fault = cycle();
            if (fault.isPresent()) {
                return fault.get();
            }
            due += periodNanos;
            long late = clock.nanoTime() - due;
            if (late > 0) {
                overruns.incrementAndGet();
                due += (late + periodNanos - 1) / periodNanos * periodNanos;
            }
            clock.sleepUntil(due);
        }
        return StopReason.REQUESTED;
    }

    private Optional<StopReason> cycle() {
        // An entry that is not written anew must not pass for a measurement.
        Arrays.fill(x, Double.NaN);
        sensors.read(x);
        if (!isFinite(x)) {
            return Optional.of(StopReason.NON_FINITE_STATE);
        }
        for (Link link : links) {
            link.send(x);
        }
        boolean waiting = false;
        for (Watchdog watchdog : watchdogs) {
            Watchdog.Freshness status = watchdog.look(clock.nanoTime());
            if (status == Watchdog.Freshness.STALE) {
                return Optional.of(StopReason.STALE_NEIGHBOUR);
            }
            if (status == Watchdog.Freshness.FRESH && !isFinite(watchdog.state())) {
                return Optional.of(StopReason.NON_FINITE_STATE);
            }
            waiting |= status == Watchdog.Freshness.WAITING;
        }
        return waiting ? Optional.empty() : actuate();
    }

    private Optional<StopReason> actuate() {
        Arrays.fill(u, Double.NaN);
        controller.control(x, u);
        if (!isFinite(u)) {
            return Optional.of(StopReason.NON_FINITE_CONTROL);
        }
        actuators.write(u);
        steps.incrementAndGet();
        return Optional.empty();
    }

    private static boolean isFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** Collects the optional parts of a loop. */
    public static final class Builder {
        private final long periodNanos;
        private final int states;
        private final int controls;
        private final List<Link> links = new ArrayList<>();
        private final List<Watchdog> watchdogs = new ArrayList<>();
        private Clock clock = Clock.SYSTEM;

        private Builder(Duration period, int states, int controls) {
            this.periodNanos = period.toNanos();
            this.states = states;
            this.controls = controls;
            if (periodNanos <= 0) {
                throw new IllegalArgumentException("the period must be positive, but is " + period);
            }
        }

        /** Replaces {@link Clock#SYSTEM}. */
        public Builder clock(Clock time) {
            this.clock = time;
            return this;
        }

        /** Sends each measured state to a neighbour. */
        public Builder sendTo(Link link) {
            links.add(link);
            return this;
        }

        /**
         * Refreshes a neighbour's state before each step, and stops the loop if it is stale.
         *
         * @throws IllegalArgumentException if the watchdog allows less than two periods, as ordinary jitter would trip it
         */
        public Builder watch(Watchdog watchdog) {
            if (watchdog.maxAgeNanos() / 2 < periodNanos) {
                throw new IllegalArgumentException("a watchdog must allow an age of at least two periods");
            }
            watchdogs.add(watchdog);
            return this;
        }

        /** Returns the loop, ready to {@link ControlLoop#run() run}. */
        public ControlLoop build(Sensors sensors, Controller controller, Actuators actuators) {
            return new ControlLoop(this, sensors, controller, actuators);
        }
    }
}
