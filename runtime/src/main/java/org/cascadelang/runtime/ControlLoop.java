package org.cascadelang.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * Reads sensors, calls a controller and writes actuators, at a fixed period and without allocating.
 *
 * <p>Cycle k is due at {@code start + k * period}, so the loop does not drift. A cycle that ends after the next one was
 * due is an overrun; the cycles that it missed are skipped, not made up for. Too many overruns in a row stop it. A loop runs once.
 */
public final class ControlLoop {
    private final long periodNanos;
    private final Clock clock;
    private final Sensors sensors;
    private final ControlStep controller;
    private final Actuators actuators;
    private final Link[] links;
    private final Watchdog[] watchdogs;
    private final SetPoints setPoints;
    private final MessageWriter messageWriter;
    private final Optional<TakeOver> takeOver;
    private final int maxConsecutiveOverruns;
    private final double[] x;
    private final double[] r;
    private final double[] message;
    private final double[] u;
    private final AtomicBoolean started = new AtomicBoolean();
    private final AtomicLong steps = new AtomicLong();
    private final AtomicLong overruns = new AtomicLong();
    private volatile boolean stopRequested;
    private boolean automatic;

    private record TakeOver(ControlStep method, Sensors appliedControls, BooleanSupplier isManual) {}

    private ControlLoop(Builder from, Sensors sensors, ControlStep controller, Actuators actuators) {
        this.periodNanos = from.periodNanos;
        this.clock = from.clock;
        this.sensors = sensors;
        this.controller = controller;
        this.actuators = actuators;
        this.links = from.links.toArray(Link[]::new);
        this.watchdogs = from.watchdogs.toArray(Watchdog[]::new);
        this.setPoints = from.setPoints;
        this.messageWriter = from.messageWriter;
        this.takeOver = from.takeOver;
        this.maxConsecutiveOverruns = from.maxConsecutiveOverruns;
        this.x = new double[from.states];
        this.r = new double[setPoints.count()];
        this.message = new double[from.messageLength];
        this.u = new double[from.controls];
    }

    /**
     * Starts to describe a loop.
     *
     * @param period the time between samples: the generated {@code PERIOD}, or for a controller without states one well below {@code MAX_PERIOD}
     * @param states the number of measured signals, which a generated class has as {@code MEASUREMENTS}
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
        int overrunsInARow = 0;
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
            overrunsInARow = late > 0 ? overrunsInARow + 1 : 0;
            if (overrunsInARow > maxConsecutiveOverruns) {
                return StopReason.OVERRUNS;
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
        setPoints.copyTo(r);
        messageWriter.write(x, r, message);
        for (Link link : links) {
            link.send(message);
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
        if (takeOver.isPresent()) {
            boolean manual = takeOver.get().isManual().getAsBoolean();
            Optional<StopReason> fault = manual || !automatic ? track(takeOver.get()) : Optional.empty();
            automatic = !manual;
            if (manual || fault.isPresent()) {
                return fault;
            }
        }
        Arrays.fill(u, Double.NaN);
        if (!controller.run(x, r, u) || !isFinite(u)) {
            return Optional.of(StopReason.NON_FINITE_CONTROL);
        }
        actuators.write(u);
        steps.incrementAndGet();
        return Optional.empty();
    }

    private Optional<StopReason> track(TakeOver tracking) {
        Arrays.fill(u, Double.NaN);
        tracking.appliedControls().read(u);
        if (!isFinite(u)) {
            return Optional.of(StopReason.NON_FINITE_STATE);
        }
        return tracking.method().run(x, r, u) ? Optional.empty() : Optional.of(StopReason.NON_FINITE_CONTROL);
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
        private SetPoints setPoints = new SetPoints();
        private MessageWriter messageWriter = (x, r, message) -> System.arraycopy(x, 0, message, 0, x.length);
        private int messageLength;
        private Optional<TakeOver> takeOver = Optional.empty();
        private int maxConsecutiveOverruns = 10;

        private Builder(Duration period, int states, int controls) {
            this.periodNanos = period.toNanos();
            this.states = states;
            this.controls = controls;
            this.messageLength = states;
            if (periodNanos <= 0) {
                throw new IllegalArgumentException("the period must be positive, but is " + period);
            }
        }

        /** Replaces {@link Clock#SYSTEM}. */
        public Builder clock(Clock time) {
            this.clock = time;
            return this;
        }

        /**
         * Stops the loop when more cycles in a row than this are overruns. The default is 10.
         *
         * @throws IllegalArgumentException if the count is negative
         */
        public Builder maxConsecutiveOverruns(int count) {
            if (count < 0) {
                throw new IllegalArgumentException("the number of overruns must not be negative, but is " + count);
            }
            this.maxConsecutiveOverruns = count;
            return this;
        }

        /** Gives the controller these set points. By default there are none. */
        public Builder setPoints(SetPoints source) {
            this.setPoints = source;
            return this;
        }

        /**
         * Sends neighbours this message instead of the measurements.
         *
         * @param length a generated {@code MESSAGE}
         * @param writer a generated {@code share}
         */
        public Builder share(int length, MessageWriter writer) {
            this.messageLength = length;
            this.messageWriter = writer;
            return this;
        }

        /**
         * Lets an operator control the plant by hand, and takes over from that without a bump. While control is manual,
         * the loop writes nothing, and has the controller track the applied controls in every cycle. It does so once more
         * before the step that follows, and before the first step of all.
         *
         * @param method a generated {@code takeOver}
         * @param appliedControls reads the controls that are applied
         * @param isManual is asked once in each cycle
         */
        public Builder takeOver(ControlStep method, Sensors appliedControls, BooleanSupplier isManual) {
            this.takeOver = Optional.of(new TakeOver(method, appliedControls, isManual));
            return this;
        }

        /** Sends a neighbour the measurements of each cycle, or the {@linkplain #share message}. */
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
            ControlStep step = (x, r, u) -> {
                controller.control(x, u);
                return true;
            };
            return build(sensors, step, actuators);
        }

        /** Returns the loop of a controller that may have states and set points, ready to {@link ControlLoop#run() run}. */
        public ControlLoop build(Sensors sensors, ControlStep step, Actuators actuators) {
            return new ControlLoop(this, sensors, step, actuators);
        }
    }
}
