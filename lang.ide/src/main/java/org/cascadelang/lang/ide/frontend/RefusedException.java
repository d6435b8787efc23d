package org.cascadelang.lang.ide.frontend;

/** Says why a request cannot be met. The message is for the user, and nothing was changed. */
public class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Refuses with this reason. */
    public RefusedException(String reason) {
        super(reason);
    }

    /** Refuses with this reason, because of a failure. */
    public RefusedException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
