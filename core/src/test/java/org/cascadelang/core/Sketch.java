package org.cascadelang.core;

import static org.cascadelang.core.internal.analysis.KnownLoops.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Small networks, written nearly as in a file. */
public final class Sketch {
    public static final Design VERIFY = Design.DEFAULT.withFeedback(Feedback.NONE);

    private Sketch() {}

    /** Reads slots such as {@code "A = 0 1; -1 0"}. */
    public static Subsystem subsystem(String name, String... lines) {
        Map<String, Matrix> slots = new HashMap<>();
        for (String line : lines) {
            String[] sides = line.split(" = ", 2);
            slots.put(sides[0], matrix(sides[1]));
        }
        Subsystem.Builder subsystem = Subsystem.builder(name, slots.get("A"));
        slots.forEach((slot, value) -> {
            switch (slot) {
                case "Bv" -> subsystem.couplingInput(value);
                case "Bw" -> subsystem.port(value, slots.get("C"));
                case "Bu" -> subsystem.actuator(value);
                case "D" -> subsystem.feedthrough(value);
                case "Cm" -> subsystem.measure(Readout.of(value));
                case "Cr" -> subsystem.regulate(Readout.of(value));
                case "Ru" ->
                    subsystem.cost(new Cost(
                            Optional.ofNullable(slots.get("Qx")),
                            Optional.of(value),
                            Optional.ofNullable(slots.get("Qz"))));
                case "maxGain" -> subsystem.maxGain(value.get(0, 0));
                default -> {}
            }
        });
        return subsystem.build();
    }

    public static Network single(Design design, String... slots) {
        return Network.builder("Single")
                .design(design)
                .add(subsystem("s", slots))
                .build();
    }

    /** Returns the example of Agarwal, Sivaranjani, Gupta and Antsaklis (arXiv 1902.07114). */
    public static Network paper() {
        return Network.builder("FourStage")
                .add(subsystem("s1", "A = -9 1; 5 7", "Bv = 1; 1", "Bw = 1; 0.5", "Bu = 1; 1", "C = 3 2"))
                .add(subsystem("s2", "A = 3", "Bv = 1", "Bw = 1", "Bu = 1", "C = 1"))
                .add(subsystem("s3", "A = -1", "Bv = 1", "Bw = 1", "Bu = 1", "C = 1"))
                .add(subsystem(
                        "s4", "A = 2 1; 3 0.8", "Bv = 1.2; 0.8", "Bw = 0.5; -0.2", "Bu = 1.2; 0.8", "C = 2.1 0.6"))
                .couple("s1", "s1", matrix("0.5 -0.7"))
                .couple("s1", "s2", matrix("0.1"))
                .couple("s2", "s1", matrix("1 -0.5"))
                .couple("s2", "s2", matrix("0.5"))
                .couple("s2", "s3", matrix("-0.1"))
                .couple("s3", "s2", matrix("-0.7"))
                .couple("s3", "s3", matrix("0.2"))
                .couple("s3", "s4", matrix("0.2 0.2"))
                .couple("s4", "s3", matrix("-0.9"))
                .couple("s4", "s4", matrix("1.1 0.4"))
                .build();
    }

    /** Returns unit lags that drive their neighbours: passive exactly if {@code 2 h cos(pi / (size + 1)) < 1}. */
    public static Network lags(int size, double h) {
        Network.Builder chain = Network.builder("Lags");
        for (int i = 1; i <= size; i++) {
            chain.add(subsystem("s" + i, "A = -1", "Bv = 1", "Bw = 1", "C = 1"));
            if (i > 1) {
                chain.couple("s" + i, "s" + (i - 1), Matrix.of(h)).couple("s" + (i - 1), "s" + i, Matrix.of(h));
            }
        }
        return chain.build();
    }

    /** Returns damped unit masses joined by springs, the first also to a wall, each with its position as a state. */
    public static Network masses(int size) {
        Network.Builder chain = Network.builder("Masses").design(Design.DEFAULT.withGoal(Goal.PASSIVE));
        for (int i = 1; i <= size; i++) {
            String name = "m" + i;
            chain.add(subsystem(name, "A = 0 1; 0 -0.5", "Bv = 0; 1", "Bw = 0; 1", "Bu = 0; 1", "C = 0 1"));
            chain.couple(name, name, Matrix.row(i == size ? -3 : -6, 0));
            if (i > 1) {
                chain.couple(name, "m" + (i - 1), Matrix.row(3, 0)).couple("m" + (i - 1), name, Matrix.row(3, 0));
            }
        }
        return chain.build();
    }

    public static Network with(Network network, UnaryOperator<Design> change) {
        return network.toBuilder().design(change.apply(network.design())).build();
    }

    /** Returns the network with the subsystem of this name replaced. */
    public static Network replaced(Network network, Subsystem other) {
        Network.Builder copy =
                Network.builder(network.name()).design(network.design()).lock(network.lock());
        network.subsystems().forEach(each -> copy.add(each.name().equals(other.name()) ? other : each));
        network.couplings().forEach(term -> copy.couple(term.to(), term.from(), term.h()));
        return copy.build();
    }

    /** Returns the first subsystems, with the couplings among them. */
    public static Network head(Network network, int count) {
        Network.Builder head = Network.builder(network.name()).design(network.design());
        network.subsystems().subList(0, count).forEach(head::add);
        network.couplings().stream()
                .filter(term -> last(network, term) < count)
                .forEach(term -> head.couple(term.to(), term.from(), term.h()));
        return head.build();
    }

    /** Returns the subsystems after a hand-off. */
    public static Network tail(Network network, Handoff upstream) {
        int cut = network.indexOf(upstream.name()) + 1;
        Network.Builder tail =
                Network.builder(network.name()).design(network.design()).upstream(upstream);
        network.subsystems().stream().skip(cut).forEach(tail::add);
        network.couplings().stream()
                .filter(term -> last(network, term) >= cut)
                .forEach(term -> tail.couple(term.to(), term.from(), term.h()));
        return tail.build();
    }

    /** Returns the index of the later end of a coupling. */
    public static int last(Network network, Coupling term) {
        return Math.max(network.indexOf(term.to()), network.indexOf(term.from()));
    }

    public static Result solve(Network network) {
        return new Engine().solve(network);
    }

    public static List<Step> steps(Result result) {
        return result.stages().stream().map(Stage::step).toList();
    }

    public static List<String> codes(Result result) {
        return result.findings().stream().map(Finding::code).toList();
    }

    public static double peak(Result result) {
        return result.gains().stream()
                .mapToDouble(gain -> gain.k().maxAbs())
                .max()
                .orElse(0);
    }
}
