package org.cascadelang.lang.internal.source;

/** Ends the whole evaluation, after its reason has been reported. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Halt() {
        super(null, null, false, false);
    }
}
