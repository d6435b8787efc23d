package org.cascadelang.core.internal.refutation.check;

/** A verified proof that no allowed feedback meets a network's goal. Only the {@link RefutationChecker} makes one. */
public final class Refutation {
    /** The storages that a proof rules out. */
    public enum Scope {
        /** All, even if each actuator with a free gain may read every state. */
        ANY_STORAGE,
        /** Those with one block for each subsystem. */
        LOCAL_STORAGE
    }

    private final Scope scope;

    Refutation(Scope scope) {
        this.scope = scope;
    }

    public Scope scope() {
        return scope;
    }
}
