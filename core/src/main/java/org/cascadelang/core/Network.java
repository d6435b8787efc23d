package org.cascadelang.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable, well-formed plant with its design settings and whatever is already deployed. */
public final class Network {
    private final String name;
    private final Design design;
    private final List<Subsystem> subsystems;
    private final List<Coupling> couplings;
    private final List<Gain> fixedGains;
    private final List<UncertainEntry> uncertainEntries;
    private final List<UncertainParameter> parameters;
    private final Lock lock;
    private final Optional<Handoff> upstream;
    private final Optional<Reply> downstream;
    private final List<Node> nodes;
    private final Map<String, Integer> indices = new HashMap<>();

    private Network(Builder from) {
        name = from.name;
        design = from.design;
        uncertainEntries = List.copyOf(from.uncertainEntries);
        parameters = UncertainPlant.parameters(uncertainEntries);
        from.fill(Formula::nominal);
        subsystems = List.copyOf(from.subsystems);
        couplings = List.copyOf(from.couplings);
        fixedGains = List.copyOf(from.fixedGains);
        lock = from.lock;
        upstream = Optional.ofNullable(from.upstream);
        downstream = Optional.ofNullable(from.downstream);
        List<Node> all = new ArrayList<>();
        upstream.ifPresent(all::add);
        all.addAll(subsystems);
        downstream.ifPresent(all::add);
        nodes = List.copyOf(all);
        for (Node node : nodes) {
            if (indices.put(node.name(), indices.size()) != null) {
                throw new IllegalArgumentException("two subsystems are called " + node.name());
            }
        }
        requireWellFormed();
    }

    private void requireWellFormed() {
        if (subsystems.isEmpty()) {
            throw new IllegalArgumentException("a network needs a subsystem");
        }
        requireCouplings(couplings);
        requireGains(fixedGains);
        requireLockedGains(lock.gains());
        requireLockedGains(lock.sampledGains());
        downstream.ifPresent(reply -> {
            requireCouplings(reply.couplings());
            requireTerm(
                    "gain",
                    reply.gain().to(),
                    reply.name(),
                    reply.gain().k(),
                    node(reply.gain().to()).controls(),
                    reply.states(),
                    new HashSet<>());
            reply.qF()
                    .requireShape(
                            "Q F", reply.m().rows(), node(reply.gain().to()).states());
        });
    }

    private void requireCouplings(List<Coupling> terms) {
        Set<Long> pairs = new HashSet<>();
        for (Coupling term : terms) {
            requireTerm(
                    "coupling",
                    term.to(),
                    term.from(),
                    term.h(),
                    node(term.to()).inputs(),
                    node(term.from()).states(),
                    pairs);
        }
    }

    private void requireGains(List<Gain> terms) {
        Set<Long> pairs = new HashSet<>();
        for (Gain term : terms) {
            requireTerm(
                    "gain",
                    term.to(),
                    term.from(),
                    term.k(),
                    node(term.to()).controls(),
                    measurements(term.from()),
                    pairs);
        }
    }

    private void requireLockedGains(List<Gain> terms) {
        Set<Long> pairs = new HashSet<>();
        for (Gain term : terms) {
            ControllerStates writer = lock.states().getOrDefault(term.to(), ControllerStates.none(0));
            ControllerStates read = lock.states().getOrDefault(term.from(), ControllerStates.none(0));
            int rows = node(term.to()).controls() + writer.size();
            requireTerm(
                    "gain",
                    term.to(),
                    term.from(),
                    term.k(),
                    rows,
                    measurements(term.from()) + read.size() + read.integrals(),
                    pairs);
        }
    }

    private int measurements(String name) {
        return node(name) instanceof Subsystem own
                ? own.measurements()
                : node(name).states();
    }

    private void requireTerm(
            String kind, String to, String from, Matrix block, int rows, int columns, Set<Long> pairs) {
        if (block.rows() != rows || block.columns() != columns) {
            block.requireShape(kind + " " + to + " <- " + from, rows, columns);
        }
        if (!pairs.add((long) indexOf(to) * nodes.size() + indexOf(from))) {
            throw new IllegalArgumentException(kind + " " + to + " <- " + from + " is given twice");
        }
    }

    /** Starts an empty network with the default design. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** Starts a network that equals this one. */
    public Builder toBuilder() {
        Builder copy = new Builder(name).design(design).lock(lock);
        copy.subsystems.addAll(subsystems);
        copy.couplings.addAll(couplings);
        copy.fixedGains.addAll(fixedGains);
        copy.uncertainEntries.addAll(uncertainEntries);
        upstream.ifPresent(copy::upstream);
        downstream.ifPresent(copy::downstream);
        return copy;
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the design settings. */
    public Design design() {
        return design;
    }

    /** Returns our own subsystems, in the order of their declaration. */
    public List<Subsystem> subsystems() {
        return subsystems;
    }

    /** Returns at most one coupling for each ordered pair. Those that a downstream brings are in its reply. */
    public List<Coupling> couplings() {
        return couplings;
    }

    /** Returns the gains of existing controllers. One of them fixes the whole controller of its subsystem. */
    public List<Gain> fixedGains() {
        return fixedGains;
    }

    /** Returns the entries that are known only within a range. The matrices hold their nominal values. */
    public List<UncertainEntry> uncertainEntries() {
        return uncertainEntries;
    }

    /** Returns the parameters that the uncertain entries depend on, in the order of their first use. */
    public List<UncertainParameter> parameters() {
        return parameters;
    }

    /** Returns whether some entry is known only within a range. */
    public boolean hasRanges() {
        return !parameters.isEmpty();
    }

    /** Returns the plant at the nominal values, which has no ranges. */
    public Network nominal() {
        return at(Map.of());
    }

    /**
     * Returns the plant at given values, which has no ranges.
     *
     * @param values by the name of the parameter. One that is left out keeps its nominal value
     * @throws IllegalArgumentException if no parameter has such a name, or an entry is not finite there
     */
    public Network at(Map<String, Double> values) {
        Set<String> unknown = new TreeSet<>(values.keySet());
        parameters.forEach(parameter -> unknown.remove(parameter.name()));
        if (!unknown.isEmpty()) {
            throw new IllegalArgumentException("there is no range " + String.join(", ", unknown));
        }
        if (uncertainEntries.isEmpty()) {
            return this;
        }
        Builder plain = toBuilder();
        plain.fill(formula -> formula.at(parameter -> values.getOrDefault(parameter.name(), parameter.nominal())));
        plain.uncertainEntries.clear();
        return plain.build();
    }

    /** Returns the pinned gains. */
    public Lock lock() {
        return lock;
    }

    /** Returns the previous owner's last subsystem. */
    public Optional<Handoff> upstream() {
        return upstream;
    }

    /** Returns the next owner's first subsystem. */
    public Optional<Reply> downstream() {
        return downstream;
    }

    /** Returns the upstream, the subsystems and the downstream, in the order in which their states are stacked. */
    public List<Node> nodes() {
        return nodes;
    }

    /**
     * Returns the position of a node in {@link #nodes()}.
     *
     * @throws IllegalArgumentException if no node has this name
     */
    public int indexOf(String node) {
        Integer index = indices.get(node);
        if (index == null) {
            throw new IllegalArgumentException("there is no subsystem " + node);
        }
        return index;
    }

    /**
     * Returns the node of this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Node node(String node) {
        return nodes.get(indexOf(node));
    }

    /** Returns the number of states of our own subsystems. */
    public int states() {
        return subsystems.stream().mapToInt(Subsystem::states).sum();
    }

    /** Returns whether some subsystem has a cost, so that the gains are tuned. */
    public boolean hasCost() {
        return subsystems.stream().anyMatch(subsystem -> subsystem.cost().isPresent());
    }

    private List<Object> fields() {
        return List.of(name, design, subsystems, couplings, fixedGains, uncertainEntries, lock, upstream, downstream);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Network that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    /** Collects the parts of a network. */
    public static final class Builder {
        private final String name;
        private final List<Subsystem> subsystems = new ArrayList<>();
        private final List<Coupling> couplings = new ArrayList<>();
        private final List<Gain> fixedGains = new ArrayList<>();
        private final List<UncertainEntry> uncertainEntries = new ArrayList<>();
        private Design design = Design.DEFAULT;
        private Lock lock = Lock.NONE;
        private @Nullable Handoff upstream;
        private @Nullable Reply downstream;

        private Builder(String name) {
            this.name = name;
        }

        /** Sets the design settings. */
        public Builder design(Design settings) {
            this.design = settings;
            return this;
        }

        /** Appends a subsystem. */
        public Builder add(Subsystem subsystem) {
            subsystems.add(subsystem);
            return this;
        }

        /** Adds {@code H x_from} to the coupling input of {@code to}. A pair can be coupled only once. */
        public Builder couple(String to, String from, Matrix h) {
            couplings.add(new Coupling(to, from, h));
            return this;
        }

        /** States a gain of an existing controller, which is verified and never changed. */
        public Builder fixGain(String to, String from, Matrix k) {
            fixedGains.add(new Gain(to, from, k));
            return this;
        }

        /**
         * Replaces an entry of a subsystem's or a coupling's matrix by a formula. A certificate then holds for every
         * value of its parameters.
         */
        public Builder vary(UncertainEntry entry) {
            uncertainEntries.add(entry);
            return this;
        }

        private void fill(ToDoubleFunction<Formula> values) {
            if (!uncertainEntries.isEmpty()) {
                UncertainPlant plant = new UncertainPlant(uncertainEntries, values);
                subsystems.replaceAll(plant::of);
                couplings.replaceAll(plant::of);
                plant.requireAllUsed();
            }
        }

        /** Forgets the gains that were stated so far. */
        public Builder clearFixedGains() {
            fixedGains.clear();
            return this;
        }

        /** Pins deployed gains. */
        public Builder lock(Lock pinned) {
            this.lock = pinned;
            return this;
        }

        /** Puts the previous owner's last subsystem before ours. A self-coupling on it adds to its owner's. */
        public Builder upstream(Handoff handoff) {
            this.upstream = handoff;
            return this;
        }

        /** Puts the next owner's first subsystem after ours. */
        public Builder downstream(Reply reply) {
            this.downstream = reply;
            return this;
        }

        /**
         * Returns the network.
         *
         * @throws IllegalArgumentException for an unknown or repeated name or pair, or a shape that does not fit
         */
        public Network build() {
            return new Network(this);
        }
    }
}
