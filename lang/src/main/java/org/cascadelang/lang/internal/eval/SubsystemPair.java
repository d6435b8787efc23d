package org.cascadelang.lang.internal.eval;

import org.jspecify.annotations.Nullable;

/** The ends of a coupling or gain. */
record SubsystemPair(String to, String from) {
    SubsystemPair reversed() {
        return new SubsystemPair(from, to);
    }

    // Written out: the generated pair of methods is slow to link at start-up, and its hashes collide on s1, s2, ...
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SubsystemPair that && to.equals(that.to) && from.equals(that.from);
    }

    @Override
    public int hashCode() {
        return to.hashCode() * 0x9E3779B1 + from.hashCode();
    }

    @Override
    public String toString() {
        return to + " <- " + from;
    }
}
