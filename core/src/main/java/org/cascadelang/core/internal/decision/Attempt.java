package org.cascadelang.core.internal.decision;

import java.util.Objects;
import java.util.Optional;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.certificate.Ruling;
import org.cascadelang.core.internal.synthesis.Impasse;
import org.cascadelang.core.internal.synthesis.Sweep;
import org.cascadelang.core.internal.synthesis.Tuning;
import org.jspecify.annotations.Nullable;

/** One try at a design. Either the steps ended in an impasse, or the checker ruled on their proposal. */
record Attempt(
        Tuning tuning,
        Sweep sweep,
        @Nullable Impasse impasse,
        @Nullable Ruling ruling) {
    Optional<Certificate> certificate() {
        return ruling instanceof Certificate certificate ? Optional.of(certificate) : Optional.empty();
    }

    /** Returns the ruling on an attempt that neither ended in an impasse nor was certified. */
    Rejection rejection() {
        return (Rejection) Objects.requireNonNull(ruling);
    }

    boolean isCertified() {
        return ruling instanceof Certificate;
    }

    boolean isRejectedFor(Rejection.Flaw flaw) {
        return ruling instanceof Rejection rejection && rejection.flaw() == flaw;
    }

    boolean endedIn(Impasse.Kind kind) {
        return impasse != null && impasse.kind() == kind;
    }

    /** Returns the failure with its evidence withdrawn, where storages of very different sizes may have faked it. */
    Attempt inconclusive() {
        return endedIn(Impasse.Kind.CONFLICT) || endedIn(Impasse.Kind.PRECISION)
                ? new Attempt(tuning, sweep, Impasse.outOfRange(), null)
                : this;
    }

    Attempt ruled(Ruling other) {
        return new Attempt(tuning, sweep, null, other);
    }
}
