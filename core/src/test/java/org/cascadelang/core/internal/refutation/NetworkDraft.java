package org.cascadelang.core.internal.refutation;

import static org.cascadelang.core.internal.analysis.KnownLoops.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cascadelang.core.Design;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.wording.ObstructionWording;

/** A network under test, whose subsystems are called s0, s1 and so on. */
final class NetworkDraft {
    private final List<Map<String, Matrix>> subsystems = new ArrayList<>();
    private final Map<List<Integer>, Matrix> couplings = new LinkedHashMap<>();

    /** Returns one subsystem, from slots such as {@code "A = 0 1; -1 0"}. */
    static NetworkDraft single(String... slots) {
        return new NetworkDraft().add(slots);
    }

    /** Returns equal lags without actuators, and no couplings yet. */
    static NetworkDraft lags(int count) {
        NetworkDraft draft = new NetworkDraft();
        for (int i = 0; i < count; i++) {
            draft.add("A = -1", "Bv = 1", "Bw = 1", "C = 1");
        }
        return draft;
    }

    NetworkDraft add(String... slots) {
        subsystems.add(Map.of());
        return replace(subsystems.size() - 1, slots);
    }

    NetworkDraft add(Map<String, Matrix> slots) {
        subsystems.add(slots);
        return this;
    }

    /** Puts another subsystem in this place, and lets its first state alone drive its neighbours. */
    NetworkDraft replace(int index, String... slots) {
        Map<String, Matrix> parsed = new HashMap<>();
        for (String slot : slots) {
            String[] sides = slot.split(" = ", -1);
            parsed.put(sides[0], matrix(sides[1]));
        }
        subsystems.set(index, parsed);
        double[] first = new double[parsed.get("A").rows()];
        first[0] = 0.3;
        couplings.replaceAll((pair, h) -> pair.get(1) == index ? Matrix.row(first) : h);
        return this;
    }

    NetworkDraft couple(int to, int from, Matrix h) {
        couplings.put(List.of(to, from), h);
        return this;
    }

    NetworkDraft link(int first, int second, double h) {
        return couple(first, second, Matrix.of(h)).couple(second, first, Matrix.of(h));
    }

    NetworkDraft chain(int first, int last, double h) {
        for (int i = first; i < last; i++) {
            link(i, i + 1, h);
        }
        return this;
    }

    /** Returns the same plant in other units of state, control and time, each within twelve decades. */
    NetworkDraft rescaled(Random random) {
        double speed = units(1, random)[0];
        List<double[]> states = new ArrayList<>();
        NetworkDraft copy = new NetworkDraft();
        for (Map<String, Matrix> slots : subsystems) {
            double[] t = units(slots.get("A").rows(), random);
            double[] rates = Arrays.stream(t).map(unit -> unit * speed).toArray();
            states.add(t);
            Map<String, Matrix> scaled = new HashMap<>(slots);
            scaled.replaceAll((slot, m) -> switch (slot) {
                case "A" -> scaled(rates, m, t);
                case "Bu" -> scaled(rates, m, units(m.columns(), random));
                case "Bv", "Bw" -> scaled(rates, m, null);
                case "C" -> scaled(null, m, t);
                default -> m;
            });
            copy.add(scaled);
        }
        couplings.forEach((pair, h) -> copy.couplings.put(pair, scaled(null, h, states.get(pair.get(1)))));
        return copy;
    }

    private static double[] units(int count, Random random) {
        return random.doubles(count, -6, 6)
                .map(decades -> Math.pow(10, decades))
                .toArray();
    }

    private static Matrix scaled(double[] rows, Matrix m, double[] columns) {
        double[] entries = m.toRowMajor();
        for (int at = 0; at < entries.length; at++) {
            entries[at] *= rows == null ? 1 : rows[at / m.columns()];
            entries[at] /= columns == null ? 1 : columns[at % m.columns()];
        }
        return Matrix.rowMajor(m.rows(), m.columns(), entries);
    }

    Network network(Design design) {
        Network.Builder network = Network.builder("Draft").design(design);
        for (int i = 0; i < subsystems.size(); i++) {
            Map<String, Matrix> slots = subsystems.get(i);
            network.add(Subsystem.builder("s" + i, slots.get("A"))
                    .couplingInput(slots.get("Bv"))
                    .actuator(slots.get("Bu"))
                    .port(slots.get("Bw"), slots.get("C"))
                    .feedthrough(slots.get("D"))
                    .build());
        }
        couplings.forEach((pair, h) -> network.couple("s" + pair.get(0), "s" + pair.get(1), h));
        return network.build();
    }

    List<Finding> findings(Design design) {
        return findings(network(design), Monitor.NONE);
    }

    static List<Finding> findings(Network network, Monitor monitor) {
        return new ObstructionWording(network)
                .findings(ObstructionSearch.find(network, new Cancellation(monitor, false)).stream()
                        .map(ProvedObstruction::obstruction)
                        .toList());
    }

    /** Returns a line such as {@code "no-damping [s0, s1]"} for each finding. */
    List<String> blame(Design design) {
        return findings(design).stream()
                .map(finding -> finding.code() + " " + finding.subsystems())
                .toList();
    }
}
