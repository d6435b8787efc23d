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
    PINNED_BEYOND_BOUND(Verdict.UNDECIDED),
    /** The reply answers another hand-off than the design gives now. */
    OUTDATED_REPLY(Verdict.INVALID),
    /** The link and the gain of the reply do not pass the check. */
    REPLY_FAILS(Verdict.UNDECIDED);

    final Verdict verdict;

    Refusal(Verdict verdict) {
        this.verdict = verdict;
    }
}
