package org.cascadelang.core.internal.certificate;

import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.problem.Candidate;

/** A candidate that has passed the {@link CertificateChecker}, which alone can make one. */
public final class Certificate implements CheckOutcome {
    private final Network network;
    private final Candidate candidate;
    private final List<Matrix> messengers;
    private final OptionalDouble epsilon;

    Certificate(Network network, Candidate candidate, List<Matrix> messengers, OptionalDouble epsilon) {
        this.network = network;
        this.candidate = candidate;
        this.messengers = messengers;
        this.epsilon = epsilon;
    }

    /** Returns the network that it is about. */
    public Network network() {
        return network;
    }

    public Candidate candidate() {
        return candidate;
    }

    /** Returns whether the storage is block diagonal. */
    public boolean isLocal() {
        return candidate.crossStorage().isEmpty();
    }

    /** Returns the messenger of each node; for a storage across subsystems, the one matrix W. */
    public List<Matrix> messengers() {
        return messengers;
    }

    public OptionalDouble epsilon() {
        return epsilon;
    }
}
