package org.cascadelang.lang.internal.source;

/** Ends the whole evaluation, after its reason has been reported. */
public final class AbortException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AbortException() {
        super(null, null, false, false);
    }
}
