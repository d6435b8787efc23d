package org.cascadelang.cli.internal.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cascadelang.cli.internal.output.TerminalText;
import org.cascadelang.core.Network;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Disturbance;
import org.cascadelang.core.analysis.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what happens to the network in a simulation: where it starts, and what disturbs it. */
final class Scenario {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** One signal of a subsystem, with the numbers that follow its name and an equals sign. */
    private record Setting(Subsystem subsystem, int index, List<Double> numbers) {}

    @Option(
            names = "--initial",
            paramLabel = "X,X,...",
            description = {"The deviations at time 0, of all states in order or by name:", "--initial s1.V=2,s3.x1=-1"})
    @Nullable
    String initial;

    @Option(
            names = "--step",
            paramLabel = "PORT=SIZE[,START]",
            description = "Switch a disturbance on. PORT is a subsystem with one, or a name such as s1.w2.")
    List<String> steps = new ArrayList<>();

    @Option(names = "--pulse", paramLabel = "PORT=SIZE,START,WIDTH", description = "Switch a disturbance on and off.")
    List<String> pulses = new ArrayList<>();

    @Option(names = "--sine", paramLabel = "PORT=SIZE,OMEGA", description = "Disturb by SIZE sin(OMEGA t).")
    List<String> sines = new ArrayList<>();

    boolean isEmpty() {
        return initial == null && steps.isEmpty() && pulses.isEmpty() && sines.isEmpty();
    }

    /** Sets a simulation up, or throws an {@link IllegalArgumentException} with a message for users. */
    void applyTo(Simulation simulation, Network network) {
        if (initial != null) {
            double[] states = initial.contains("=") ? namedStates(initial, network) : numbers(initial);
            if (states.length != network.states()) {
                throw new IllegalArgumentException("--initial has " + TerminalText.count(states.length, "number")
                        + ", but the network has " + TerminalText.count(network.states(), "state")
                        + "; to set only some, name them as SUBSYSTEM.STATE=VALUE");
            }
            simulation.initial(states);
        }
        for (String text : steps) {
            Setting step = port(text, network, 1, 2, "--step takes PORT=SIZE or PORT=SIZE,START");
            double start = step.numbers.size() > 1 ? step.numbers.get(1) : 0;
            simulation.disturb(Disturbance.step(step.subsystem.name(), step.index, step.numbers.get(0), start));
        }
        for (String text : pulses) {
            Setting pulse = port(text, network, 3, 3, "--pulse takes PORT=SIZE,START,WIDTH");
            simulation.disturb(Disturbance.pulse(
                    pulse.subsystem.name(),
                    pulse.index,
                    pulse.numbers.get(0),
                    pulse.numbers.get(1),
                    pulse.numbers.get(2)));
        }
        for (String text : sines) {
            Setting sine = port(text, network, 2, 2, "--sine takes PORT=SIZE,OMEGA");
            simulation.disturb(
                    Disturbance.sine(sine.subsystem.name(), sine.index, sine.numbers.get(0), sine.numbers.get(1)));
        }
    }

    private static double[] namedStates(String text, Network network) {
        double[] states = new double[network.states()];
        // A comma inside brackets belongs to a name such as node[2,3].
        for (String part : text.split(",(?![^\\[]*])", -1)) {
            if (!part.contains("=")) {
                throw new IllegalArgumentException("--initial takes either numbers or NAME=VALUE pairs, not both");
            }
            Setting state = setting(part, network, "state", Subsystem::states, Signals::state);
            int offset = network.subsystems().stream()
                    .limit(network.indexOf(state.subsystem.name()))
                    .mapToInt(Subsystem::states)
                    .sum();
            states[offset + state.index] = state.numbers.get(0);
        }
        return states;
    }

    private static Setting port(String text, Network network, int least, int most, String form) {
        if (text.contains("=")) {
            Setting port = setting(text, network, "disturbance", Subsystem::ports, Signals::disturbance);
            if (port.numbers.size() >= least && port.numbers.size() <= most) {
                return port;
            }
        }
        throw new IllegalArgumentException(form + ", not '" + text + "'");
    }

    private static Setting setting(
            String text,
            Network network,
            String kind,
            ToIntFunction<Subsystem> count,
            BiFunction<Signals, Integer, String> nameOf) {
        String[] sides = text.split("=", 2);
        String[] path = sides[0].strip().split("\\.", 2);
        Subsystem subsystem = subsystem(path[0], network);
        List<String> names = IntStream.range(0, count.applyAsInt(subsystem))
                .mapToObj(index -> nameOf.apply(subsystem.signals(), index))
                .toList();
        int index = path.length == 2 ? names.indexOf(path[1]) : names.size() == 1 ? 0 : -1;
        if (index < 0) {
            throw new IllegalArgumentException(
                    names.isEmpty()
                            ? subsystem.name() + " has no " + kind
                            : "'" + sides[0] + "' is not one " + kind + "; write "
                                    + TerminalText.some(names.stream()
                                            .map(name -> subsystem.name() + "." + name)
                                            .toList()));
        }
        return new Setting(
                subsystem, index, Arrays.stream(numbers(sides[1])).boxed().toList());
    }

    private static Subsystem subsystem(String name, Network network) {
        return network.subsystems().stream()
                .filter(subsystem -> subsystem.name().replace(" ", "").equals(name.replace(" ", "")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no subsystem '" + name + "', only "
                        + TerminalText.some(network.subsystems().stream()
                                .map(Subsystem::name)
                                .toList())));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(",", -1)).mapToDouble(Scenario::number).toArray();
    }

    private static double number(String text) {
        String plain = text.strip().replace('\u2212', '-');
        if (!NUMBER.matcher(plain).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a number; part numbers by commas");
        }
        return Double.parseDouble(plain);
    }
}
