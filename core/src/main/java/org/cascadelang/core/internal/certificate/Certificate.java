package org.cascadelang.core.internal.certificate;

import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;

/** A proposal that has passed the {@link Checker}, which alone can make one. */
public final class Certificate implements Ruling {
    private final Network network;
    private final Proposal proposal;
    private final List<Matrix> messengers;
    private final OptionalDouble epsilon;

    Certificate(Network network, Proposal proposal, List<Matrix> messengers, OptionalDouble epsilon) {
        this.network = network;
        this.proposal = proposal;
        this.messengers = messengers;
        this.epsilon = epsilon;
    }

    /** Returns the network that it is about. */
    public Network network() {
        return network;
    }

    public Proposal proposal() {
        return proposal;
    }

    /** Returns whether the storage is block diagonal. */
    public boolean isLocal() {
        return proposal.crossStorage().isEmpty();
    }

    /** Returns the messenger of each node; for a storage across subsystems, the one matrix W. */
    public List<Matrix> messengers() {
        return messengers;
    }

    public OptionalDouble epsilon() {
        return epsilon;
    }
}
