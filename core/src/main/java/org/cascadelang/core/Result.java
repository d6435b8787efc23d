package org.cascadelang.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The immutable answer about a network. Only the independent checker can make one that is certified. */
public abstract class Result {
    /** Returns the network that was solved. */
    public abstract Network network();

    /** Returns the verdict. */
    public abstract Verdict verdict();

    /** Returns whether the verdict is {@link Verdict#CERTIFIED}. */
    public boolean isCertified() {
        return verdict() == Verdict.CERTIFIED;
    }

    /** Returns a stage for each subsystem, in order; without a certificate, for those solved before the failure. */
    public abstract List<Stage> stages();

    /** Returns the stage of one subsystem. */
    public abstract Optional<Stage> stage(String subsystem);

    /** Returns each non-zero gain of {@code u = + K x}, fixed ones included. Empty without a certificate. */
    public abstract List<Gain> gains();

    /** Returns the storage across subsystems, once for each pair. Empty for a local certificate. */
    public abstract List<CrossStorage> crossStorage();

    /** Returns the decay rate that is proved. */
    public abstract double decay();

    /** Returns, for strict passivity, the epsilon of {@code dV/dt <= supply - epsilon x'x}. */
    public abstract OptionalDouble epsilon();

    /** Returns, for {@link Goal#L2_GAIN}, the bound that is proved. */
    public abstract OptionalDouble gamma();

    /** Returns the reasons and remarks. Without a certificate, at least one is an error. */
    public abstract List<Finding> findings();

    /** Returns the lock that pins this certified result. */
    public abstract Lock lock();

    /**
     * Returns what the next owner needs to append to the last subsystem.
     *
     * @throws IllegalStateException with a message for the user, if there is no local certificate
     */
    public abstract Handoff handoff();

    /**
     * Returns what the previous owner needs back.
     *
     * @throws IllegalStateException with a message for the user, without a certificate or a link to an upstream
     */
    public abstract Reply reply();
}
