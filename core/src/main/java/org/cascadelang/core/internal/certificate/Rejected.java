package org.cascadelang.core.internal.certificate;

import org.cascadelang.core.internal.certificate.Rejection.Flaw;

/** Ends the check at the first flaw. */
final class Rejected extends Exception {
    private static final long serialVersionUID = 1;

    final transient Rejection rejection;

    Rejected(Rejection rejection) {
        super(null, null, false, false);
        this.rejection = rejection;
    }

    Rejected(Flaw flaw, String... subsystems) {
        this(new Rejection(flaw, subsystems));
    }
}
