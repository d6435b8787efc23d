package org.cascadelang.cli.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Result;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;

/** Spells gains as equations of named signals, which leave no doubt about the sign. */
final class ControlLaws {
    private static final int MOST_TERMS = 24;
    private static final int LINE = 70;

    private final Network network;
    private final Map<String, List<Gain>> gainsTo;

    ControlLaws(Result result) {
        network = result.network();
        gainsTo = result.gains().stream().collect(Collectors.groupingBy(Gain::to));
    }

    boolean hasGains(String subsystem) {
        return gainsTo.containsKey(subsystem);
    }

    /** Returns the lines of one subsystem's law. Unless it is wanted in full, a long one is summed up. */
    List<String> lines(String subsystem, boolean inFull) {
        Node node = network.node(subsystem);
        if (!hasGains(subsystem)) {
            return List.of(node.controls() == 0 ? "no actuator" : "no feedback");
        }
        List<Gain> gains = gainsTo.getOrDefault(subsystem, List.of()).stream()
                .sorted(Comparator.comparing((Gain gain) -> !gain.from().equals(subsystem))
                        .thenComparingInt(gain -> network.indexOf(gain.from())))
                .toList();
        long terms = gains.stream()
                .mapToLong(gain -> (long) gain.k().rows() * gain.k().columns())
                .sum();
        if (!inFull && terms > MOST_TERMS) {
            double largest =
                    gains.stream().mapToDouble(gain -> gain.k().maxAbs()).max().orElse(0);
            return List.of(terms + " gains on "
                    + TerminalText.some(gains.stream().map(Gain::from).toList()) + ", the largest "
                    + TerminalText.number(largest)
                    + " (see check --all)");
        }
        List<String> lines = new ArrayList<>();
        // Of another owner's law, only the term to add is known.
        String relation = node instanceof Subsystem ? " =" : " +=";
        for (int control = 0; control < node.controls(); control++) {
            lines.addAll(equation(node.signals().control(control) + relation, terms(gains, control)));
        }
        return lines;
    }

    private List<String> terms(List<Gain> gains, int control) {
        List<String> terms = new ArrayList<>();
        for (Gain gain : gains) {
            Signals signals = network.node(gain.from()).signals();
            String owner = gain.from().equals(gain.to()) ? "" : gain.from() + ".";
            for (int state = 0; state < gain.k().columns(); state++) {
                double k = gain.k().get(control, state);
                if (k != 0) {
                    String factor = terms.isEmpty()
                            ? TerminalText.number(k)
                            : (k < 0 ? "- " : "+ ") + TerminalText.number(Math.abs(k));
                    terms.add(factor + " " + owner + signals.state(state));
                }
            }
        }
        return terms.isEmpty() ? List.of("0") : terms;
    }

    private static List<String> equation(String left, List<String> terms) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(left + " " + terms.get(0));
        for (String term : terms.subList(1, terms.size())) {
            if (line.length() + term.length() >= LINE) {
                lines.add(line.toString());
                line = new StringBuilder(" ".repeat(TerminalText.width(left)));
            }
            line.append(' ').append(term);
        }
        lines.add(line.toString());
        return lines;
    }
}
