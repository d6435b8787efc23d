package org.cascadelang.core.internal.lmi;

/** How long to look for a solution that is not in sight. */
public enum SolverLimits {
    /** For problems with a fallback: a solution that is very large or very thin would be of little use. */
    BRIEF(1e5, 1e-10, 80, 0),
    /** For problems that settle a verdict: as long as the arithmetic makes progress. */
    FULL(1e14, 1e-22, 400, 2);

    /** The evidence against a solution at which the search ends at once. */
    final double decisiveEvidence;

    /** The relaxation, relative to the first, below which the search is given up. */
    final double leastShift;

    final int mostIterations;
    final int restarts;

    SolverLimits(double decisiveEvidence, double leastShift, int mostIterations, int restarts) {
        this.restarts = restarts;
        this.decisiveEvidence = decisiveEvidence;
        this.leastShift = leastShift;
        this.mostIterations = mostIterations;
    }
}
