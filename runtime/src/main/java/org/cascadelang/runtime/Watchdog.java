package org.cascadelang.runtime;

import java.time.Duration;

/**
 * Holds a neighbour's newest state, and has the loop that {@linkplain ControlLoop.Builder#watch watches} it stopped
 * once that state may be too old.
 *
 * <p>The two sides need no common clock. A state counts as having arrived just after the look before the one that found
 * it, so its age is overestimated by up to one period. Time in transit is not seen.
 */
public final class Watchdog {
    enum Freshness {
        WAITING,
        FRESH,
        STALE
    }

    private final Link link;
    private final double[] state;
    private final long maxAgeNanos;
    private final long startupNanos;
    private boolean heard;
    private long lastLook;
    private long deadline;

    /** Watches a link on which the first state must arrive within {@code maxAge} too. */
    public Watchdog(Link link, int states, Duration maxAge) {
        this(link, states, maxAge, maxAge);
    }

    /**
     * Watches a link.
     *
     * @param link brings the neighbour's state
     * @param states the length of that state
     * @param maxAge the age beyond which a state is stale; at least two periods of the loop
     * @param startupTimeout how long the loop waits for the first state, without driving its actuators
     */
    public Watchdog(Link link, int states, Duration maxAge, Duration startupTimeout) {
        this.link = link;
        this.state = new double[states];
        this.maxAgeNanos = maxAge.toNanos();
        this.startupNanos = startupTimeout.toNanos();
    }

    /** Returns the neighbour's state, for the controller to read. It is always the same array. */
    public double[] state() {
        return state;
    }

    long maxAgeNanos() {
        return maxAgeNanos;
    }

    void start(long now) {
        // What was sent before the first look is of unknown age, so it is not counted.
        link.receive(state);
        heard = false;
        lastLook = now;
        deadline = now + startupNanos;
    }

    Freshness look(long now) {
        if (link.receive(state)) {
            heard = true;
            deadline = lastLook + maxAgeNanos;
        }
        lastLook = now;
        if (now - deadline > 0) {
            return Freshness.STALE;
        }
        return heard ? Freshness.FRESH : Freshness.WAITING;
    }
}
