package org.cascadelang.core.internal.compensator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.Sensing;

/**
 * A network with sensors or set points, restated as a problem of plain state feedback. Each subsystem's state is
 * followed by the states of its controller, where that is given, and otherwise by the integrals of its regulated signals.
 */
public final class ExtendedNetwork {
    private final Network network;
    private final ControlLaw given;
    private final Predicate<String> isGiven;

    private ExtendedNetwork(Network network, ControlLaw given, Predicate<String> isGiven) {
        this.network = network;
        this.given = given;
        this.isGiven = isGiven;
    }

    /** Returns the problem whose solution an observer then has to realise. */
    public static Network toDesign(Network network) {
        Lock lock = network.lock();
        List<Gain> pinned = new GainStructure(network).pinned();
        Network.Builder extended =
                new ExtendedNetwork(network, new ControlLaw(pinned, pinned, lock.states()), lock::pins).builder();
        // Sampled as if it were a plant, a locked controller's observer would be another one than runs.
        Design design =
                lock.states().keySet().stream().anyMatch(lock::pins) ? continuous(network.design()) : network.design();
        return extended.design(design.withFeedback(usableFeedback(network)))
                .lock(storageOf(lock))
                .build();
    }

    /** Returns the loop under a given law, for which only a storage is to be found. It has no period. */
    public static Network toVerify(Network network, ControlLaw law) {
        return new ExtendedNetwork(network, law, name -> true)
                .builder()
                .design(continuous(network.design()).withFeedback(Feedback.NONE))
                .lock(storageOf(network.lock()))
                .build();
    }

    /** The estimates of a locked controller, or of another owner's, are not ours to read. */
    private static Feedback usableFeedback(Network network) {
        boolean hasHiddenStates = network.upstream().isPresent()
                || network.subsystems().stream()
                        .anyMatch(each -> network.lock().pins(each.name())
                                && each.measured().isPresent());
        return hasHiddenStates && network.design().feedback() == Feedback.NEIGHBOURS
                ? Feedback.LOCAL
                : network.design().feedback();
    }

    static Design continuous(Design design) {
        Design copy = Design.DEFAULT
                .withGoal(design.goal())
                .withDecay(design.decay())
                .withFeedback(design.feedback())
                .withStrategy(design.strategy())
                .withInputIndex(design.inputIndex())
                .withOutputIndex(design.outputIndex());
        Design bounded =
                design.maxGain().isPresent() ? copy.withMaxGain(design.maxGain().getAsDouble()) : copy;
        return design.gamma().isPresent() ? bounded.withGamma(design.gamma().getAsDouble()) : bounded;
    }

    private static Lock storageOf(Lock lock) {
        Map<String, Matrix> storage = new LinkedHashMap<>(lock.storage());
        storage.keySet().removeAll(lock.released());
        return new Lock(storage, List.of(), Set.of());
    }

    private Network.Builder builder() {
        Network.Builder extended = Network.builder(network.name());
        network.upstream().map(ExtendedNetwork::withAllStates).ifPresent(extended::upstream);
        network.subsystems().forEach(each -> extended.add(extended(each)));
        for (Coupling term : network.couplings()) {
            extended.couple(
                    term.to(), term.from(), Blocks.resized(term.h(), term.h().rows(), size(network.node(term.from()))));
        }
        Set<String> silent = new LinkedHashSet<>();
        network.fixedGains().forEach(gain -> silent.add(gain.to()));
        network.subsystems().stream().map(Subsystem::name).filter(isGiven).forEach(silent::add);
        for (Gain gain : given.gains()) {
            extended.fixGain(gain.to(), gain.from(), onState(gain));
            silent.remove(gain.to());
        }
        // A gain of zero fixes a controller that has none.
        silent.stream()
                .map(network::node)
                .forEach(node -> extended.fixGain(
                        node.name(),
                        node.name(),
                        Matrix.zeros(node.controls() + (isGiven.test(node.name()) ? added(node) : 0), size(node))));
        return extended;
    }

    private static Handoff withAllStates(Handoff upstream) {
        return new Handoff(
                upstream.name(),
                upstream.fingerprint(),
                upstream.design(),
                Signals.UNNAMED,
                Matrix.zeros(upstream.m().rows(), 1),
                upstream.m(),
                upstream.qBv(),
                upstream.qBu(),
                upstream.maxGain());
    }

    private int added(Node node) {
        if (node instanceof Subsystem own) {
            return isGiven.test(own.name())
                    ? given.size(own.name())
                    : own.regulated().size();
        }
        return Sensing.foreignControllerStates(node);
    }

    private int size(Node node) {
        return node.states() + added(node);
    }

    private Matrix onState(Gain gain) {
        Node read = network.node(gain.from());
        Matrix sensing = Blocks.besideIdentity(Sensing.sensors(read), added(read));
        return Dense.toMatrix(
                Dense.times(Dense.of(Blocks.resized(gain.k(), gain.k().rows(), sensing.rows())), Dense.of(sensing)));
    }

    private Subsystem extended(Subsystem own) {
        int size = size(own);
        boolean isKept = isGiven.test(own.name());
        Matrix a = Blocks.resized(own.a(), size, size);
        Subsystem.Builder extended = Subsystem.builder(
                        own.name(),
                        isKept ? a : a.plus(Blocks.placed(own.regulated().matrix(), own.states(), 0, size, size)))
                .couplingInput(Blocks.resized(own.bv(), size, own.inputs()))
                .port(Blocks.resized(own.bw(), size, own.ports()), Blocks.resized(own.c(), own.ports(), size))
                .feedthrough(own.d())
                .actuator(
                        isKept
                                ? Blocks.besideIdentity(own.bu(), added(own))
                                : Blocks.resized(own.bu(), size, own.controls()))
                .signals(signals(own, isKept));
        own.cost().ifPresent(cost -> extended.cost(extended(cost, own, isKept)));
        if (isKept) {
            // The bound is on the rows of the controls alone, and the checker holds those to it.
            extended.maxGain(Double.MAX_VALUE);
        } else {
            own.maxGain().ifPresent(extended::maxGain);
        }
        return extended.build();
    }

    private Cost extended(Cost cost, Subsystem own, boolean isKept) {
        int integrals = own.regulated().size();
        Matrix weights = Blocks.diagonal(
                cost.qx().orElse(Matrix.zeros(own.states(), own.states())),
                cost.qz().orElse(Matrix.zeros(integrals, integrals)));
        return new Cost(
                Optional.of(Blocks.resized(weights, size(own), size(own))),
                cost.ru().filter(ru -> !isKept || added(own) == 0),
                Optional.empty());
    }

    private Signals signals(Subsystem own, boolean isKept) {
        Signals names = own.signals();
        List<String> states = new ArrayList<>();
        IntStream.range(0, own.states()).mapToObj(names::state).forEach(states::add);
        for (int k = 0; k < added(own); k++) {
            states.add(Sensing.controllerState(own, k));
        }
        return new Signals(
                states, names.inputs(), names.disturbances(), isKept ? List.of() : names.controls(), names.outputs());
    }
}
