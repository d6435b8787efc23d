package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.Rounded;
import org.cascadelang.core.internal.refutation.arithmetic.Scalar;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;

/**
 * A network as no design can change it: the blocks {@code F_ij = Bv_i H_ij + Bu_i K_ij} with the pinned gains, plus
 * {@code A_i} where i = j. Our subsystems are numbered from 0 in their order; another owner's lie outside that range.
 */
final class FixedDynamics {
    private static final double STRICT_MARGIN = 1e-13;
    private static final double LOSSLESS_MARGIN = 1e-11;
    private static final double NOISE_PER_FREQUENCY = 1e-14;

    private final Network network;
    private final int firstOwn;
    private final boolean[] free;
    private final List<Map<Integer, Drive>> drives = new ArrayList<>();
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final Map<Integer, double[]> frequencies = new HashMap<>();

    FixedDynamics(Network network) {
        GainStructure structure = new GainStructure(network);
        List<Gain> pinned = structure.pinned();
        this.network = network;
        firstOwn = network.upstream().isPresent() ? 1 : 0;
        free = new boolean[network.subsystems().size()];
        for (int i = 0; i < free.length; i++) {
            free[i] = !subsystem(i).bu().isZero() && structure.hasFreeGain(i + firstOwn);
            drives.add(new TreeMap<>(Map.of(i, Drive.NONE)));
            neighbours.add(new ArrayList<>(2));
        }
        network.couplings().forEach(this::add);
        pinned.forEach(this::add);
        network.downstream().ifPresent(reply -> {
            reply.couplings().forEach(this::add);
            if (!pinned.contains(reply.gain())) {
                add(reply.gain());
            }
        });
    }

    private void add(Coupling coupling) {
        add(coupling.to(), coupling.from(), new Drive(List.of(coupling.h()), List.of()));
    }

    private void add(Gain gain) {
        add(gain.to(), gain.from(), new Drive(List.of(), List.of(gain.k())));
    }

    private void add(String driven, String driver, Drive drive) {
        int to = network.indexOf(driven) - firstOwn;
        int from = network.indexOf(driver) - firstOwn;
        if (!isOwn(to)) {
            return;
        }
        if (isOwn(from) && !sources(to).contains(from) && !sources(from).contains(to)) {
            neighbours.get(to).add(from);
            neighbours.get(from).add(to);
        }
        drives.get(to).merge(from, drive, Drive::plus);
    }

    Design design() {
        return network.design();
    }

    /** Returns whether every motion must dissipate, so that the boundary itself is out of reach. */
    boolean isStrict() {
        return design().goal() != Goal.PASSIVE;
    }

    boolean asksForPassivity() {
        return design().goal() == Goal.PASSIVE || design().goal() == Goal.STRICTLY_PASSIVE;
    }

    /** Returns the relative change in the entries that a proof by an inequality must survive. */
    double margin() {
        return isStrict() ? STRICT_MARGIN : LOSSLESS_MARGIN;
    }

    /** Returns whether no other owner's subsystem takes part. */
    boolean isWhole() {
        return network.nodes().size() == size();
    }

    int size() {
        return free.length;
    }

    boolean isOwn(int i) {
        return i >= 0 && i < size();
    }

    Subsystem subsystem(int i) {
        return network.subsystems().get(i);
    }

    int states(int i) {
        return network.nodes().get(i + firstOwn).states();
    }

    boolean hasFreeActuator(int i) {
        return free[i];
    }

    /** Returns each j with a block {@code F_ij}, i among them. */
    Set<Integer> sources(int i) {
        return drives.get(i).keySet();
    }

    /** Returns our other subsystems that drive this one, or that it drives. */
    List<Integer> neighbours(int i) {
        return neighbours.get(i);
    }

    <T extends Scalar<T>> ScalarMatrix<T> block(int i, int j, DoubleFunction<T> arithmetic) {
        return block(i, j, arithmetic, input -> ScalarMatrix.of(input, arithmetic));
    }

    /** Returns {@code F_ij}, with Bv and Bu as {@code inputs} reads them. */
    <T extends Scalar<T>> ScalarMatrix<T> block(
            int i, int j, DoubleFunction<T> arithmetic, Function<Matrix, ScalarMatrix<T>> inputs) {
        Subsystem subsystem = subsystem(i);
        ScalarMatrix<T> block = i == j
                ? ScalarMatrix.of(subsystem.a(), arithmetic)
                : new ScalarMatrix<>(states(i), states(j), arithmetic);
        Drive drive = drives.get(i).getOrDefault(j, Drive.NONE);
        for (Matrix h : drive.couplings()) {
            block.add(0, 0, inputs.apply(subsystem.bv()).times(ScalarMatrix.of(h, arithmetic)));
        }
        for (Matrix k : drive.gains()) {
            block.add(0, 0, inputs.apply(subsystem.bu()).times(ScalarMatrix.of(k, arithmetic)));
        }
        return block;
    }

    /** Returns {@code A_i + Bu_i K_ii}. */
    ScalarMatrix<Rational> uncoupled(int i) {
        ScalarMatrix<Rational> block = ScalarMatrix.of(subsystem(i).a(), Rational::of);
        for (Matrix k : drives.get(i).getOrDefault(i, Drive.NONE).gains()) {
            block.add(0, 0, ScalarMatrix.of(subsystem(i).bu(), Rational::of).times(ScalarMatrix.of(k, Rational::of)));
        }
        return block;
    }

    /**
     * Allows for noise on the diagonal of {@code F_ii}. Where a lossless oscillator has a zero, a computed one has a
     * number such as {@code cos(pi / 2)}, which is small only beside the frequency.
     */
    <T extends Scalar<T>> void allowForNoise(int i, ScalarMatrix<T> ownBlock) {
        double[] frequency = frequencies.computeIfAbsent(i, this::frequencies);
        for (int k = 0; k < frequency.length; k++) {
            ownBlock.set(k, k, ownBlock.get(k, k).loosened(frequency[k] * NOISE_PER_FREQUENCY / LOSSLESS_MARGIN));
        }
    }

    /** Returns the rate of each state's fastest exchange with another, which no change of units moves. */
    private double[] frequencies(int i) {
        double[] frequency = new double[states(i)];
        for (int j : sources(i)) {
            if (isOwn(j)) {
                ScalarMatrix<Rounded> into = block(i, j, Rounded::of);
                ScalarMatrix<Rounded> back = block(j, i, Rounded::of);
                for (int k = 0; k < into.rows(); k++) {
                    for (int l = 0; l < into.columns(); l++) {
                        double square = -into.get(k, l).value() * back.get(l, k).value();
                        frequency[k] = Math.max(frequency[k], Math.sqrt(Math.max(0, square)));
                    }
                }
            }
        }
        return frequency;
    }

    private record Drive(List<Matrix> couplings, List<Matrix> gains) {
        static final Drive NONE = new Drive(List.of(), List.of());

        Drive plus(Drive other) {
            return new Drive(joined(couplings, other.couplings), joined(gains, other.gains));
        }

        private static List<Matrix> joined(List<Matrix> first, List<Matrix> second) {
            List<Matrix> all = new ArrayList<>(first);
            all.addAll(second);
            return all;
        }
    }
}
