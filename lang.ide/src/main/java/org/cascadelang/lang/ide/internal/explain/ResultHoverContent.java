package org.cascadelang.lang.ide.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.frontend.GainSizes;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.ide.frontend.DocumentStatus;

/** The hovers that show what the solver found. */
final class ResultHoverContent {
    private static final int MOST_GAINS = 6;
    private static final int MOST_POLES = 8;
    private static final int MOST_INSTANCES = 8;

    private final StepDescriptions steps;
    private final Result result;

    ResultHoverContent(Result result) {
        this.steps = new StepDescriptions(result);
        this.result = result;
    }

    HoverBuilder network(DocumentStatus status) {
        Network network = result.network();
        List<List<String>> proved = new ArrayList<>();
        if (result.isCertified()) {
            if (result.decay() > 0) {
                proved.add(List.of("decay", Wording.lowerBound(result.decay())));
            }
            result.epsilon().ifPresent(epsilon -> proved.add(List.of("epsilon", Wording.lowerBound(epsilon))));
            result.gamma().ifPresent(gamma -> proved.add(List.of("gamma", Wording.upperBound(gamma))));
        }
        return new HoverBuilder()
                .title(network.name() + ": " + status.label())
                .paragraph(status.detail())
                .paragraph(steps.summary(network.subsystems().stream()
                                .map(Subsystem::name)
                                .toList()) + ".")
                .figures(MonospaceFormat.table(proved, 2));
    }

    /** Of many subsystems, shows an overview and then the one that matters most. */
    HoverBuilder subsystems(List<String> names) {
        if (names.size() == 1) {
            return subsystem(new HoverBuilder(), names.get(0));
        }
        String chosen = names.stream()
                .filter(steps::isAtFault)
                .findFirst()
                .or(() -> steps.tightest(names).map(Stage::name))
                .orElse(names.get(0));
        return subsystem(new HoverBuilder().title(steps.summary(names)).figures(overview(names)), chosen);
    }

    private String overview(List<String> names) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "step", "margin", "largest gain"));
        for (String name : MonospaceFormat.shortened(names.size(), MOST_INSTANCES, names::get)) {
            rows.add(names.contains(name) ? overviewRow(name) : List.of(name));
        }
        return MonospaceFormat.table(rows, 2);
    }

    private List<String> overviewRow(String name) {
        OptionalDouble largest = gainsOf(name).stream()
                .mapToDouble(gain -> GainSizes.of(result, gain))
                .max();
        return List.of(
                name,
                steps.word(name),
                steps.stage(name)
                        .map(stage -> Wording.lowerBound(stage.margin()))
                        .orElse("-"),
                largest.isPresent() ? Wording.number(largest.getAsDouble()) : "-");
    }

    private HoverBuilder subsystem(HoverBuilder page, String name) {
        page.title(name + ": " + steps.label(name)).paragraph(steps.meaning(name));
        addGains(page, name);
        steps.stage(name).flatMap(Stage::m).ifPresent(m -> page.figures(MonospaceFormat.value("messenger M", m)));
        return result.network().node(name) instanceof Subsystem ? page.figures(poles(name)) : page;
    }

    /** The gain on its own state comes first. */
    private List<Gain> gainsOf(String name) {
        return result.gains().stream()
                .filter(gain -> gain.to().equals(name))
                .sorted(Comparator.comparing(gain -> !gain.from().equals(name)))
                .toList();
    }

    private void addGains(HoverBuilder page, String name) {
        List<Gain> gains = gainsOf(name);
        Signals signals = result.network().node(name).signals();
        if (gains.isEmpty()) {
            boolean actuated = result.network().node(name).controls() > 0;
            page.paragraph(
                    result.isCertified()
                            ? "No gains: it " + (actuated ? "needs no controller." : "has no actuator.")
                            : "");
            return;
        }
        String controls = signals.controls().isEmpty() ? "" : " on " + String.join(", ", signals.controls());
        List<String> lines = MonospaceFormat.shortened(gains.size(), MOST_GAINS, i -> gain(gains.get(i)));
        page.paragraph("Gains" + controls + ", for u = +K x (the opposite sign to lqr):")
                .figures(String.join("\n", lines));
    }

    private String gain(Gain gain) {
        List<String> states = result.network().node(gain.from()).signals().states();
        String named = String.join(", ", MonospaceFormat.shortened(states.size(), MOST_POLES, states::get));
        return MonospaceFormat.value("K " + gain.to() + " <- " + gain.from(), gain.k())
                + (states.isEmpty() ? "" : "  // times " + named);
    }

    /** These are the poles of the subsystem on its own, with its self-coupling. */
    private String poles(String name) {
        List<Pole> open = Analysis.openLoop(result.network()).polesOf(name);
        List<Pole> closed = result.isCertified() ? Analysis.of(result).polesOf(name) : open;
        List<String> before = MonospaceFormat.shortened(
                open.size(), MOST_POLES, i -> open.get(i).toString());
        List<String> after = MonospaceFormat.shortened(
                closed.size(), MOST_POLES, i -> closed.get(i).toString());
        int columns = result.isCertified() ? 2 : 1;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("open-loop poles ", "closed-loop poles").subList(0, columns));
        for (int i = 0; i < before.size(); i++) {
            rows.add(List.of(before.get(i), after.get(i)).subList(0, columns));
        }
        return MonospaceFormat.table(rows, columns);
    }
}
