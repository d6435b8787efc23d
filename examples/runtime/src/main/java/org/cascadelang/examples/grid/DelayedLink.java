package org.cascadelang.examples.grid;

import org.cascadelang.runtime.InMemoryLink;
import org.cascadelang.runtime.Link;

/** Stands in for a field bus that delivers between samples, so that every message is one period old. */
final class DelayedLink implements Link {
    private final Link sent;
    private final Link delivered;
    private final double[] message;

    DelayedLink(int length) {
        sent = new InMemoryLink(length);
        delivered = new InMemoryLink(length);
        message = new double[length];
    }

    @Override
    public void send(double[] state) {
        sent.send(state);
    }

    @Override
    public boolean receive(double[] state) {
        return delivered.receive(state);
    }

    void deliver() {
        if (sent.receive(message)) {
            delivered.send(message);
        }
    }
}
