package org.cascadelang.runtime;

/**
 * Carries one subsystem's state to one neighbour. Only the newest state matters, so a link may drop older ones.
 *
 * <p>One thread sends and one receives. Neither call may wait for the other side: a stalled neighbour must not stall
 * the loop that is to notice it.
 */
public interface Link {
    /** Offers a state, which is copied before the call returns. */
    void send(double[] state);

    /**
     * Copies the newest state, if one has arrived since the last call.
     *
     * @return whether it did; if not, the array is left as it was
     */
    boolean receive(double[] state);
}
