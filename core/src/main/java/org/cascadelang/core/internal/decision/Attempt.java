package org.cascadelang.core.internal.decision;

import java.util.Objects;
import java.util.Optional;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CheckOutcome;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.synthesis.SequentialSynthesis;
import org.cascadelang.core.internal.synthesis.SynthesisFailure;
import org.cascadelang.core.internal.synthesis.SynthesisOptions;
import org.jspecify.annotations.Nullable;

/** One try at a design. Either the steps ended in a failure, or the checker ruled on their candidate. */
record Attempt(
        SynthesisOptions options,
        SequentialSynthesis synthesis,
        @Nullable SynthesisFailure failure,
        @Nullable CheckOutcome outcome) {
    Optional<Certificate> certificate() {
        return outcome instanceof Certificate certificate ? Optional.of(certificate) : Optional.empty();
    }

    /** Returns the outcome on an attempt that neither ended in a failure nor was certified. */
    Rejection rejection() {
        return (Rejection) Objects.requireNonNull(outcome);
    }

    boolean isCertified() {
        return outcome instanceof Certificate;
    }

    /** Returns whether the goal is met, if only in continuous time. */
    boolean meetsGoal() {
        return isCertified() || isRejectedFor(Rejection.Flaw.PERIOD);
    }

    boolean isRejectedFor(Rejection.Flaw flaw) {
        return outcome instanceof Rejection rejection && rejection.flaw() == flaw;
    }

    boolean endedIn(SynthesisFailure.Kind kind) {
        return failure != null && failure.kind() == kind;
    }

    /** Returns whether the inequality itself has failed, as it would for lack of digits too. */
    boolean mayLackDigits() {
        return endedIn(SynthesisFailure.Kind.CONFLICT)
                || endedIn(SynthesisFailure.Kind.PRECISION)
                || isRejectedFor(Rejection.Flaw.DISSIPATION)
                || isRejectedFor(Rejection.Flaw.STORAGE)
                || isRejectedFor(Rejection.Flaw.PORT);
    }

    /** Returns the failure with its evidence withdrawn, where storages of very different sizes may have faked it. */
    Attempt inconclusive() {
        return endedIn(SynthesisFailure.Kind.CONFLICT) || endedIn(SynthesisFailure.Kind.PRECISION)
                ? new Attempt(options, synthesis, SynthesisFailure.outOfRange(), null)
                : this;
    }

    Attempt ruled(CheckOutcome other) {
        return new Attempt(options, synthesis, null, other);
    }
}
