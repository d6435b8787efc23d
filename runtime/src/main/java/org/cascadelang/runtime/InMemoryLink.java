package org.cascadelang.runtime;

import java.util.concurrent.atomic.AtomicInteger;

/** A link between two threads of one process. It never waits or allocates, and never delivers half a state. */
public final class InMemoryLink implements Link {
    private static final int INDEX = 0b011;
    private static final int UNREAD = 0b100;

    // A triple buffer: each side owns one array, and swaps it for the one in the middle.
    private final double[][] buffers;
    private final AtomicInteger middle = new AtomicInteger(1);
    private int sending = 0;
    private int receiving = 2;

    /** Creates a link for states of this length. */
    public InMemoryLink(int states) {
        buffers = new double[3][states];
    }

    @Override
    public void send(double[] state) {
        System.arraycopy(state, 0, buffers[sending], 0, checkedLength(state));
        sending = middle.getAndSet(sending | UNREAD) & INDEX;
    }

    @Override
    public boolean receive(double[] state) {
        int length = checkedLength(state);
        if ((middle.get() & UNREAD) == 0) {
            return false;
        }
        receiving = middle.getAndSet(receiving) & INDEX;
        System.arraycopy(buffers[receiving], 0, state, 0, length);
        return true;
    }

    private int checkedLength(double[] state) {
        if (state.length != buffers[0].length) {
            throw new IllegalArgumentException(
                    "the link carries " + buffers[0].length + " states, not " + state.length);
        }
        return state.length;
    }
}
