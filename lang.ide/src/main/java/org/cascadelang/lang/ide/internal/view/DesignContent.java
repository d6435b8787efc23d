package org.cascadelang.lang.ide.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.frontend.GainSizes;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.ide.frontend.DocumentStatus;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.cascadelang.lang.ide.internal.explain.StepDescriptions;

/** What the design view shows without further computing: the verdict, the network, and the proved figures. */
public final class DesignContent {
    private static final int MOST_WARNINGS = 3;

    private DesignContent() {}

    /** Without a result there is no network in it, and the page marks the one that it has as out of date. */
    public static ViewMessage of(CheckedVersion outcome) {
        DocumentStatus status = outcome.status();
        ViewMessage message = ViewMessage.of("design")
                .with("verdict", status.verdict().map(Verdict::keyword).orElse(""))
                .with("solving", status.solving())
                .with("label", status.label())
                .with("detail", status.detail())
                .with(
                        "warnings",
                        outcome.problems().stream()
                                .filter(problem -> problem.severity() == Severity.WARNING)
                                .map(Problem::message)
                                .limit(MOST_WARNINGS)
                                .toList());
        outcome.result().ifPresent(result -> message.with("network", network(result, outcome.period())));
        return message;
    }

    private static ViewMessage network(Result result, Optional<PeriodLimit> period) {
        Network network = result.network();
        StepDescriptions steps = new StepDescriptions(result);
        return new ViewMessage()
                .with("name", network.name())
                .with("hasRanges", network.hasRanges())
                .with(
                        "locked",
                        network.subsystems().stream()
                                .anyMatch(subsystem -> network.lock().pins(subsystem.name())))
                .with(
                        "nodes",
                        network.nodes().stream()
                                .map(node -> new ViewMessage()
                                        .with("name", node.name())
                                        .with("role", role(result, steps, node))
                                        .with("label", steps.label(node.name()))
                                        .with("meaning", steps.meaning(node.name())))
                                .toList())
                .with("links", links(network))
                .with("figures", figures(result, period));
    }

    private static String role(Result result, StepDescriptions steps, Node node) {
        if (steps.isAtFault(node.name())) {
            return "fault";
        }
        return result.stage(node.name())
                .map(stage -> switch (stage.step()) {
                    case P1 -> "verified";
                    case LOCKED -> "locked";
                    default -> "designed";
                })
                .orElse(node instanceof Subsystem ? "unsolved" : "foreign");
    }

    /** Returns each coupled pair once, as indices of nodes. */
    private static List<List<Integer>> links(Network network) {
        return network.couplings().stream()
                .filter(coupling -> !coupling.to().equals(coupling.from()))
                .map(coupling -> Stream.of(coupling.to(), coupling.from())
                        .map(network::indexOf)
                        .sorted()
                        .toList())
                .distinct()
                .toList();
    }

    private static List<ViewMessage> figures(Result result, Optional<PeriodLimit> period) {
        List<ViewMessage> figures = new ArrayList<>();
        result.gamma()
                .ifPresent(gamma ->
                        figures.add(figure("L2 gain", "≤ " + Wording.upperBound(gamma), "The bound that is proved.")));
        result.costRatio()
                .ifPresent(ratio -> figures.add(figure(
                        "cost ratio",
                        Wording.number(ratio, 3),
                        "The cost over that of the best central controller, so 1 is the limit.")));
        GainSizes.largest(result)
                .ifPresent(largest -> figures.add(
                        figure("largest gain", Wording.number(largest), "The largest factor in any control.")));
        period.ifPresent(limit -> limit.maxPeriod()
                .ifPresent(longest -> figures.add(figure("maxPeriod", Wording.lowerBound(longest), limit.describe()))));
        return figures;
    }

    static ViewMessage figure(String name, String value, String meaning) {
        return new ViewMessage().with("name", name).with("value", value).with("meaning", meaning);
    }
}
