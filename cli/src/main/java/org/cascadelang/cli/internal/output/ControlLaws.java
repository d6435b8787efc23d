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
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.generator.frontend.ControllerSignals;

/** Spells gains as equations of named signals, which leave no doubt about the sign. */
final class ControlLaws {
    private static final int MOST_TERMS = 24;
    private static final int LINE = 70;

    private final Result result;
    private final Network network;
    private final Map<String, List<Gain>> gainsTo;

    ControlLaws(Result result) {
        this.result = result;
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
        if (node.controls() == 0 && !inFull) {
            return List.of("no actuator; estimates for its neighbours");
        }
        long terms = gains.stream()
                .mapToLong(gain -> (long) node.controls() * gain.k().columns())
                .sum();
        if (!inFull && terms > MOST_TERMS) {
            double largest =
                    gains.stream().mapToDouble(gain -> gain.k().maxAbs()).max().orElse(0);
            return List.of(terms + " gains on "
                    + TerminalText.some(gains.stream().map(Gain::from).toList()) + ", the largest "
                    + Wording.number(largest)
                    + " (see check --all)");
        }
        List<String> lines = new ArrayList<>();
        // Of another owner's law, only the term to add is known.
        String relation = node instanceof Subsystem ? " =" : " +=";
        for (int control = 0; control < node.controls(); control++) {
            lines.addAll(equation(node.signals().control(control) + relation, terms(gains, control)));
        }
        if (inFull) {
            List<String> states = signals(subsystem).states();
            for (int state = 0; state < states.size(); state++) {
                lines.addAll(equation("der(" + states.get(state) + ") =", terms(gains, node.controls() + state)));
            }
        }
        return lines;
    }

    private ControllerSignals signals(String subsystem) {
        return ControllerSignals.of(network.node(subsystem), result.controllerStates(subsystem));
    }

    private List<String> terms(List<Gain> gains, int row) {
        List<String> terms = new ArrayList<>();
        for (Gain gain : gains) {
            List<String> signals = signals(gain.from()).columns();
            String owner = gain.from().equals(gain.to()) ? "" : gain.from() + ".";
            for (int state = 0; state < gain.k().columns(); state++) {
                double k = gain.k().get(row, state);
                if (k != 0) {
                    String factor =
                            terms.isEmpty() ? Wording.number(k) : (k < 0 ? "- " : "+ ") + Wording.number(Math.abs(k));
                    terms.add(factor + " " + owner + signals.get(state));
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
