package org.cascadelang.core.internal.refutation.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * The only source of refutations. It reads the plant for itself, trusts nothing that a search says, and works in exact
 * or interval arithmetic.
 */
public final class RefutationChecker {
    private final Network network;
    private final ExactPlant plant;
    private final Cancellation cancellation;

    /** Whether the network is only a part of the one in question. */
    private final boolean isPart;

    public RefutationChecker(Network network, Cancellation cancellation) {
        this(network, cancellation, false);
    }

    private RefutationChecker(Network network, Cancellation cancellation, boolean isPart) {
        this.network = network;
        this.cancellation = cancellation;
        this.isPart = isPart;
        plant = new ExactPlant(network);
    }

    /** Returns the network that witnesses must be about. */
    public Network network() {
        return network;
    }

    /**
     * Returns the checker for some subsystems with the rest left out. A local certificate is one for each such part too,
     * so what refutes a part rules it out.
     */
    public RefutationChecker ofPart(List<String> names) {
        GainStructure structure = new GainStructure(network);
        Set<String> within = Set.copyOf(names);
        Network.Builder part = Network.builder(network.name()).design(network.design());
        network.subsystems().stream()
                .filter(each -> within.contains(each.name()))
                .forEach(part::add);
        network.couplings().stream()
                .filter(term -> within.contains(term.to()) && within.contains(term.from()))
                .forEach(term -> part.couple(term.to(), term.from(), term.h()));
        Map<String, List<Gain>> kept = structure.pinned().stream()
                .filter(gain -> within.contains(gain.from()))
                .collect(Collectors.groupingBy(Gain::to));
        for (String name : names) {
            // Beside a free gain, the pinned ones add nothing that a witness could see.
            int own = network.indexOf(name);
            if (!structure.hasFreeGain(own)
                    || !(structure.isFree(own, own)
                            || names.stream().anyMatch(other -> structure.isFree(own, network.indexOf(other))))) {
                List<Gain> pinned = kept.getOrDefault(name, List.of());
                pinned.forEach(gain -> part.fixGain(name, gain.from(), gain.k()));
                Node node = network.node(name);
                if (pinned.isEmpty() && node.controls() > 0) {
                    part.fixGain(name, name, Matrix.zeros(node.controls(), node.states()));
                }
            }
        }
        return new RefutationChecker(part.build(), cancellation, true);
    }

    /** Returns what a witness proves, if anything. */
    public Optional<Refutation> check(Witness witness) {
        boolean isLocal = isPart
                || (witness instanceof Witness.DualMatrix dual && dual.scope() == Refutation.Scope.LOCAL_STORAGE);
        Refutation.Scope scope = isLocal ? Refutation.Scope.LOCAL_STORAGE : Refutation.Scope.ANY_STORAGE;
        try {
            return holds(witness) ? Optional.of(new Refutation(scope)) : Optional.empty();
        } catch (ArithmeticException tooLong) {
            return Optional.empty();
        }
    }

    /** The mix grows like time from some start, but a storage that never rises keeps every state bounded. */
    private boolean holds(Witness.Drift drift) {
        List<Integer> own = List.of(drift.subsystem());
        ScalarMatrix<Rational> rate = drift.mix().times(plant.flow(own, own));
        ScalarMatrix<Rational> both = drift.mix().above(rate);
        return plant.outputWeight().signum() >= 0
                && !rate.isZero()
                && rate.times(plant.flow(own, own)).isZero()
                && both.times(plant.freeActuators(own)).isZero()
                && both.times(plant.flow(own, plant.drivers(own))).isZero();
    }

    private boolean holds(Witness witness) {
        if (witness instanceof Witness.NegativeSupply supply) {
            return new PortCheck(plant).holds(supply);
        }
        if (witness instanceof Witness.PortMismatch mismatch) {
            return new PortCheck(plant).holds(mismatch);
        }
        if (witness instanceof Witness.PortImpulse impulse) {
            return new PortCheck(plant).holds(impulse);
        }
        if (witness instanceof Witness.Drift drift) {
            return holds(drift);
        }
        if (witness instanceof Witness.InvariantRows rows) {
            return new InvariantRowsCheck(plant, rows, cancellation).holds();
        }
        if (witness instanceof Witness.PencilPoint point) {
            return new PencilPointCheck(plant, point, cancellation).holds();
        }
        return new DualMatrixCheck(plant, (Witness.DualMatrix) witness, cancellation).holds();
    }
}
