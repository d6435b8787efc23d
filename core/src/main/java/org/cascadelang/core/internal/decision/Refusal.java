package org.cascadelang.core.internal.decision;

import org.cascadelang.core.Verdict;

/** What can be wrong with a request, apart from its plant. */
public enum Refusal {
    TIME_LIMIT(Verdict.UNDECIDED),
    /** The design asks for another claim than the upstream's owner has proved. */
    HANDOFF_MISMATCH(Verdict.INVALID),
    /** The sampled loop includes dynamics that only another owner knows. */
    PERIOD_ACROSS_OWNERS(Verdict.UNDECIDED),
    /** A locked gain drives an upstream whose controller can take no further term. */
    PINNED_ON_CLOSED_UPSTREAM(Verdict.UNDECIDED),
    /** A hand-off or reply states one storage, and so holds for one plant only. */
    RANGES_ACROSS_OWNERS(Verdict.UNDECIDED),
    PINNED_BEYOND_BOUND(Verdict.UNDECIDED),
    /** A regulated signal is no combination of what is measured. */
    SET_POINT_WITHOUT_SENSOR(Verdict.INVALID),
    /** The integrator of a set point must know the limits of the control that it drives, so they share a subsystem. */
    SET_POINT_WITHOUT_ACTUATOR(Verdict.INVALID),
    /** A controller that is given by fixed gains has no integrator. */
    SET_POINT_WITH_FIXED_GAINS(Verdict.INVALID),
    DELAY_WITHOUT_PERIOD(Verdict.INVALID),
    /** The delays are more periods than a proof can count. */
    DELAY_OF_TOO_MANY_PERIODS(Verdict.UNDECIDED),
    BAD_WEIGHTS(Verdict.INVALID),
    /** A locked controller has another number of integrals than there are set points. */
    LOCKED_FOR_OTHER_SET_POINTS(Verdict.UNDECIDED),
    LOCKED_FOR_OTHER_PERIOD(Verdict.UNDECIDED),
    LOCKED_WITH_FIXED_GAINS(Verdict.UNDECIDED),
    /** A locked controller reads the states of one that is to be designed anew. */
    LOCKED_ON_RELEASED_STATES(Verdict.UNDECIDED),
    /** There is no design in which the locked controllers take no term on a new neighbour. */
    NEEDS_LOCKED_CONTROLLERS(Verdict.UNDECIDED),
    /** Local feedback has no certificate, and the neighbours' states cannot be read. */
    NEEDS_HIDDEN_STATES(Verdict.UNDECIDED),
    /** The reply answers another hand-off than the design gives now. */
    OUTDATED_REPLY(Verdict.INVALID),
    /** The link and the gain of the reply do not pass the check. */
    REPLY_FAILS(Verdict.UNDECIDED);

    final Verdict verdict;

    Refusal(Verdict verdict) {
        this.verdict = verdict;
    }
}
