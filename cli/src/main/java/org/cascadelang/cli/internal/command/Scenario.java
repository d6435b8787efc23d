package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cascadelang.cli.internal.output.TerminalText;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Disturbance;
import org.cascadelang.core.analysis.SetPointChange;
import org.cascadelang.core.analysis.Simulation;
import org.cascadelang.core.frontend.SignalLabels;
import org.cascadelang.core.frontend.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what happens to the network in a simulation: where it starts, and what disturbs it. */
final class Scenario {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private static final SignalFamily STATE = new SignalFamily("state", SignalLabels::states);
    private static final SignalFamily PORT = new SignalFamily("disturbance", SignalLabels::disturbances);
    private static final SignalFamily SET_POINT = new SignalFamily("regulated signal", SignalLabels::regulated);
    private static final SignalFamily SENSOR = new SignalFamily("sensor", SignalLabels::measured);

    /** One kind of signal that an option can name. */
    private record SignalFamily(String noun, Function<Subsystem, List<String>> names) {}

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

    @Option(
            names = "--set-point",
            paramLabel = "SIGNAL=CHANGE[,START]",
            description = "Move the set point of a regulated signal, such as s1.V, by this much.")
    List<String> setPoints = new ArrayList<>();

    @Option(
            names = "--noise",
            paramLabel = "SENSOR=SIZE",
            description = "Add a Gaussian error with this standard deviation to a measured signal, at each sample.")
    List<String> noises = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Draw other noise (default: 1).")
    long seed = 1;

    @Option(
            names = "--disturbances",
            paramLabel = "F.csv",
            description = "Replay a recording: a column of times, and one for each port that its header names.")
    @Nullable
    Path recording;

    boolean isEmpty() {
        return initial == null
                && recording == null
                && Stream.of(steps, pulses, sines, setPoints, noises).allMatch(List::isEmpty);
    }

    boolean reads(Path file) {
        try {
            return recording != null && Files.isSameFile(recording, file);
        } catch (IOException missing) {
            return false;
        }
    }

    /** Sets a simulation up, or throws an {@link IllegalArgumentException} with a message for users. */
    void applyTo(Simulation simulation, Network network) {
        if (initial != null) {
            double[] states = initial.contains("=") ? namedStates(initial, network) : numbers(initial);
            if (states.length != network.states()) {
                throw new IllegalArgumentException("--initial has " + Wording.count(states.length, "number")
                        + ", but the network has " + Wording.count(network.states(), "state")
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
        for (String text : setPoints) {
            Setting change =
                    setting(text, network, SET_POINT, 1, 2, "--set-point takes SIGNAL=CHANGE or SIGNAL=CHANGE,START");
            double start = change.numbers.size() > 1 ? change.numbers.get(1) : 0;
            simulation.change(new SetPointChange(change.subsystem.name(), change.index, change.numbers.get(0), start));
        }
        for (String text : noises) {
            Setting noise = setting(text, network, SENSOR, 1, 1, "--noise takes SENSOR=SIZE");
            simulation
                    .noise(noise.subsystem.name(), noise.index, noise.numbers.get(0))
                    .seed(seed);
        }
        if (recording != null) {
            replay(RecordedDisturbances.read(recording), simulation, network);
        }
    }

    private static void replay(RecordedDisturbances table, Simulation simulation, Network network) {
        for (int column = 0; column < table.ports().size(); column++) {
            Setting port = signal(table.ports().get(column), network, PORT, List.of());
            simulation.replay(port.subsystem.name(), port.index, table.times(), table.values(column));
        }
    }

    private static double[] namedStates(String text, Network network) {
        double[] states = new double[network.states()];
        // A comma inside brackets belongs to a name such as node[2,3].
        for (String part : text.split(",(?![^\\[]*])", -1)) {
            if (!part.contains("=")) {
                throw new IllegalArgumentException("--initial takes either numbers or NAME=VALUE pairs, not both");
            }
            Setting state = setting(part, network, STATE, 1, 1, "--initial takes NAME=VALUE");
            int offset = network.subsystems().stream()
                    .limit(network.indexOf(state.subsystem.name()))
                    .mapToInt(Subsystem::states)
                    .sum();
            states[offset + state.index] = state.numbers.get(0);
        }
        return states;
    }

    private static Setting port(String text, Network network, int least, int most, String form) {
        return setting(text, network, PORT, least, most, form);
    }

    private static Setting setting(
            String text, Network network, SignalFamily family, int least, int most, String form) {
        String[] sides = text.split("=", 2);
        if (sides.length == 2) {
            Setting setting = signal(
                    sides[0],
                    network,
                    family,
                    Arrays.stream(numbers(sides[1])).boxed().toList());
            if (setting.numbers.size() >= least && setting.numbers.size() <= most) {
                return setting;
            }
        }
        throw new IllegalArgumentException(form + ", not '" + text + "'");
    }

    private static Setting signal(String name, Network network, SignalFamily family, List<Double> numbers) {
        String[] path = name.strip().split("\\.", 2);
        Subsystem subsystem = subsystem(path[0], network);
        List<String> names = family.names.apply(subsystem);
        String kind = family.noun;
        int index = path.length == 2 ? names.indexOf(path[1]) : names.size() == 1 ? 0 : -1;
        if (index < 0) {
            throw new IllegalArgumentException(
                    names.isEmpty()
                            ? subsystem.name() + " has no " + kind
                            : "'" + name + "' is not one " + kind + "; write "
                                    + TerminalText.some(names.stream()
                                            .map(each -> subsystem.name() + "." + each)
                                            .toList()));
        }
        return new Setting(subsystem, index, numbers);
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

    static boolean isNumber(String text) {
        return NUMBER.matcher(plain(text)).matches();
    }

    static double number(String text) {
        if (!isNumber(text)) {
            throw new IllegalArgumentException("'" + text + "' is not a number; part numbers by commas");
        }
        return Double.parseDouble(plain(text));
    }

    private static String plain(String number) {
        return number.strip().replace('\u2212', '-');
    }
}
