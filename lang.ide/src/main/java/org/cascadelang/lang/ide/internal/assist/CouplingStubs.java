package org.cascadelang.lang.ide.internal.assist;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.QuickFix;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.internal.text.Spans;

/** Offers a coupling of the right shape, with zeros to fill in, for a subsystem that nothing else drives yet. */
public final class CouplingStubs {
    private CouplingStubs() {}

    /** Returns the stubs for the declarations whose first words touch a span. */
    public static List<QuickFix> of(Evaluation evaluation, Span span) {
        Network network = evaluation.network().orElse(null);
        if (network == null || network.nodes().size() < 2) {
            return List.of();
        }
        Set<String> driven = network.couplings().stream()
                .filter(coupling -> !coupling.to().equals(coupling.from()))
                .map(Coupling::to)
                .collect(Collectors.toSet());
        return evaluation.sourceMap().declarations().stream()
                .filter(declaration -> span.touches(Spans.of(declaration.whole().through(declaration.name()))))
                .filter(declaration -> declaration.instances().size() == 1)
                .map(declaration -> network.node(declaration.instances().get(0)))
                .filter(node -> node instanceof Subsystem && node.inputs() > 0 && !driven.contains(node.name()))
                .map(node -> stub(evaluation.source(), network, node))
                .toList();
    }

    /** Couples it with the subsystem before it, or the first with the second, and back if that is missing too. */
    private static QuickFix stub(SourceText source, Network network, Node node) {
        int index = network.indexOf(node.name());
        Node other = network.nodes().get(index == 0 ? 1 : index - 1);
        boolean hasWayBack = network.couplings().stream()
                .anyMatch(coupling ->
                        coupling.to().equals(other.name()) && coupling.from().equals(node.name()));
        String text = source.text();
        String lines = (text.endsWith("\n") || text.endsWith("\r") ? "" : source.lineEnd())
                + line(node, other)
                + source.lineEnd()
                + (hasWayBack || other.inputs() == 0 ? "" : line(other, node) + source.lineEnd());
        String title = "Add a coupling stub between " + node.name() + " and " + other.name();
        return new QuickFix(title, Optional.empty(), List.of(new Edit(new Span(text.length(), 0), lines)));
    }

    private static String line(Node to, Node from) {
        if (!to.signals().inputs().isEmpty() && !from.signals().states().isEmpty()) {
            return "coupling " + to.name() + "." + to.signals().inputs().get(0) + " += 0 * " + from.name() + "."
                    + from.signals().state(0);
        }
        String row = String.join(" ", Collections.nCopies(from.states(), "0"));
        return "coupling " + to.name() + " <- " + from.name() + " = ["
                + String.join("; ", Collections.nCopies(to.inputs(), row)) + "]";
    }
}
