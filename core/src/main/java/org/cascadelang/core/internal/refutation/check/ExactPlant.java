package org.cascadelang.core.internal.refutation.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;

/**
 * A network's open loop with its pinned gains, and its supply, in rational numbers. Matrices of several subsystems are
 * stacked in the order given. Our subsystems are numbered from 0; another owner's lie outside that range.
 */
public final class ExactPlant {
    private record Term(Matrix matrix, boolean isGain) {}

    private final Network network;
    private final GainStructure structure;
    private final int firstOwn;
    private final Map<Integer, Map<Integer, List<Term>>> terms = new HashMap<>();

    public ExactPlant(Network network) {
        this.network = network;
        structure = new GainStructure(network);
        firstOwn = network.upstream().isPresent() ? 1 : 0;
        List<Coupling> couplings = new ArrayList<>(network.couplings());
        List<Gain> gains = new ArrayList<>(structure.pinned());
        network.downstream().ifPresent(reply -> {
            couplings.addAll(reply.couplings());
            if (!gains.contains(reply.gain())) {
                gains.add(reply.gain());
            }
        });
        couplings.forEach(coupling -> add(coupling.to(), coupling.from(), new Term(coupling.h(), false)));
        gains.forEach(gain -> add(gain.to(), gain.from(), new Term(gain.k(), true)));
    }

    private void add(String to, String from, Term term) {
        terms.computeIfAbsent(network.indexOf(to) - firstOwn, i -> new TreeMap<>())
                .computeIfAbsent(network.indexOf(from) - firstOwn, j -> new ArrayList<>())
                .add(term);
    }

    Subsystem subsystem(int i) {
        return network.subsystems().get(i);
    }

    public int states(int i) {
        return network.nodes().get(i + firstOwn).states();
    }

    /** Returns the others that drive any of these subsystems, ascending. */
    public List<Integer> drivers(Collection<Integer> set) {
        Set<Integer> drivers = new TreeSet<>();
        set.forEach(i -> drivers.addAll(terms.getOrDefault(i, Map.of()).keySet()));
        set.forEach(drivers::remove);
        return List.copyOf(drivers);
    }

    /** Returns the block of {@code F = A + Bv H + Bu K} by which some subsystems drive others. */
    public ScalarMatrix<Rational> flow(List<Integer> to, List<Integer> from) {
        ScalarMatrix<Rational> flow = new ScalarMatrix<>(
                to.stream().mapToInt(this::states).sum(),
                from.stream().mapToInt(this::states).sum(),
                Rational::of);
        int top = 0;
        for (int i : to) {
            int left = 0;
            for (int j : from) {
                if (i == j || terms.getOrDefault(i, Map.of()).containsKey(j)) {
                    flow.add(top, left, flow(i, j, ExactPlant::exact));
                }
                left += states(j);
            }
            top += states(i);
        }
        return flow;
    }

    /** Returns {@code F_ij}, with Bv and Bu as {@code inputs} reads them. */
    ScalarMatrix<Rational> flow(int i, int j, Function<Matrix, ScalarMatrix<Rational>> inputs) {
        Subsystem own = subsystem(i);
        ScalarMatrix<Rational> flow = i == j ? exact(own.a()) : new ScalarMatrix<>(states(i), states(j), Rational::of);
        for (Term term : terms.getOrDefault(i, Map.of()).getOrDefault(j, List.of())) {
            flow.add(0, 0, inputs.apply(term.isGain() ? own.bu() : own.bv()).times(exact(term.matrix())));
        }
        return flow;
    }

    /** Returns the block diagonal of one matrix of each subsystem. */
    public ScalarMatrix<Rational> stacked(List<Integer> set, Function<Subsystem, Matrix> slot) {
        return ScalarMatrix.blockDiagonal(
                set.stream().map(i -> exact(slot.apply(subsystem(i)))).toList(), Rational::of);
    }

    /** Returns Bu without the actuators that have no gain to choose. */
    public ScalarMatrix<Rational> freeActuators(List<Integer> set) {
        return ScalarMatrix.blockDiagonal(
                set.stream()
                        .map(i -> hasFreeGain(i)
                                ? exact(subsystem(i).bu())
                                : new ScalarMatrix<>(states(i), 0, Rational::of))
                        .toList(),
                Rational::of);
    }

    boolean hasFreeGain(int i) {
        return structure.hasFreeGain(i + firstOwn);
    }

    public double decay() {
        return network.design().decay();
    }

    /** Returns whether every motion must dissipate, so that the boundary itself is out of reach. */
    boolean isStrict() {
        return network.design().goal() != Goal.PASSIVE;
    }

    /** Returns whether the goal has a supply. An L2 gain without a bound asks only for stability. */
    public boolean hasSupply() {
        return isPassivity()
                || (network.design().goal() == Goal.L2_GAIN
                        && network.design().gamma().isPresent());
    }

    private boolean isPassivity() {
        return network.design().goal() == Goal.PASSIVE || network.design().goal() == Goal.STRICTLY_PASSIVE;
    }

    /** Returns the first weight of {@code 2 supply = input w'w + 2 mixed w'y - output y'y}. */
    public Rational inputWeight() {
        Rational gamma = Rational.of(hasSupply() ? network.design().gamma().orElse(0) : 0);
        return isPassivity() ? Rational.of(network.design().inputIndex()).times(Rational.of(-2)) : gamma.times(gamma);
    }

    public Rational mixedWeight() {
        return Rational.of(isPassivity() ? 1 : 0);
    }

    public Rational outputWeight() {
        return isPassivity()
                ? Rational.of(network.design().outputIndex()).times(Rational.of(2))
                : Rational.of(hasSupply() ? 1 : 0);
    }

    /** Returns whether the supply is linear in a port's disturbance, which forces {@code Q Bw = C'} on it. */
    boolean isDirect(int i, int port) {
        Matrix d = subsystem(i).d();
        return isPassivity()
                && network.design().inputIndex() == 0
                && IntStream.range(0, d.rows()).allMatch(other -> d.get(port, other) == 0 && d.get(other, port) == 0);
    }

    /** Returns whether {@code y = Bw'Q x} holds for all outputs of the network. */
    boolean areAllDirect() {
        return network.nodes().size() == network.subsystems().size()
                && IntStream.range(0, network.subsystems().size())
                        .allMatch(i -> IntStream.range(0, subsystem(i).ports()).allMatch(port -> isDirect(i, port)));
    }

    static ScalarMatrix<Rational> exact(Matrix matrix) {
        return ScalarMatrix.of(matrix, Rational::of);
    }
}
