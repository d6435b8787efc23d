package org.cascadelang.lang.ide.internal.api;

/** Says why a request cannot be met. The message is for the user, and nothing was changed. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Refuses with this reason. */
    public Refusal(String reason) {
        super(reason);
    }

    /** Refuses with this reason, because of a failure. */
    public Refusal(String reason, Throwable cause) {
        super(reason, cause);
    }
}
