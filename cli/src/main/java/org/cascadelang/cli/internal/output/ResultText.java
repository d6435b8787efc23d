package org.cascadelang.cli.internal.output;

import java.util.function.DoubleFunction;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Style;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Design;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.analysis.Index;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.generator.frontend.ControllerSignals;
import org.cascadelang.lang.frontend.source.Problem;

/** An outcome for people: the table and the verdict on standard output, and the diagnostics on standard error. */
public final class ResultText {
    private final Output out;
    private final Diagnostics diagnostics;

    public ResultText(Terminal terminal) {
        out = terminal.out();
        diagnostics = new Diagnostics(terminal.err());
    }

    /** Prints everything. */
    public void print(FileOutcome outcome, boolean inFull) {
        outcome.validation().result().ifPresent(result -> {
            Network network = result.network();
            out.line(out.styled(Style.BOLD, network.name()) + " (" + outcome.file() + "): "
                    + Wording.count(network.subsystems().size(), "subsystem") + ", "
                    + Wording.count(network.states(), "state") + ", goal "
                    + network.design().goal().keyword() + "\n");
            if (!result.stages().isEmpty()) {
                new StepTable(result, inFull).print(out);
            }
        });
        printVerdict(outcome);
        outcome.certified().filter(result -> !result.gains().isEmpty()).ifPresent(result -> {
            out.line(controlLaw(result));

            outcome.study().period().ifPresent(limit -> out.line(limit.describe()));
            outcome.study().delay().ifPresent(limit -> out.line(limit.describe()));
        });
        outcome.study()
                .slowest()
                .ifPresent(pole ->
                        out.line(FigureText.decay(pole, outcome.certified().orElseThrow())));
        outcome.study().figures().ifPresent(figures -> new FigureText(out, inFull).print(figures));
        outcome.study().indices().ifPresent(this::printIndices);
    }

    /** Prints only the diagnostics and the verdict. */
    public void printVerdict(FileOutcome outcome) {
        diagnostics.print(outcome.validation().problems());
        Verdict verdict = outcome.validation().verdict();
        Style style =
                verdict == Verdict.CERTIFIED ? Style.GREEN : verdict == Verdict.UNDECIDED ? Style.YELLOW : Style.RED;
        out.line(out.styled(style, verdict.keyword() + ":") + " " + meaning(outcome));
    }

    private static String meaning(FileOutcome outcome) {
        return switch (outcome.validation().verdict()) {
            case CERTIFIED -> claim(outcome.certified().orElseThrow());
            case IMPOSSIBLE -> "no feedback that the design allows reaches the goal.";
            case NO_LOCAL_CERTIFICATE ->
                "no proof with one storage for each subsystem exists. The plant may still meet the goal.";
            case UNDECIDED -> "neither a certificate nor a proof against one was found.";
            case INVALID ->
                outcome.file() + " has "
                        + Wording.count(
                                outcome.validation().problems().stream()
                                        .filter(Problem::isError)
                                        .count(),
                                "error")
                        + ".";
        };
    }

    private static String claim(Result result) {
        Design design = result.network().design();
        String indices = design.inputIndex() == 0 && design.outputIndex() == 0
                ? ""
                : " with input index " + Wording.number(design.inputIndex()) + " and output index "
                        + Wording.number(design.outputIndex());
        String property = switch (design.goal()) {
            case STRICTLY_PASSIVE ->
                "is strictly passive" + indices + " (epsilon = "
                        + Wording.lowerBound(result.epsilon().orElseThrow()) + ")";
            case PASSIVE -> "is passive" + indices;
            case STABLE -> "is stable";
            case L2_GAIN ->
                "has an L2 gain of at most " + Wording.upperBound(result.gamma().orElseThrow());
        };
        String decay =
                result.decay() > 0 ? ", and decays at a rate of at least " + Wording.lowerBound(result.decay()) : "";
        String sampled = design.period().isPresent() && !result.gains().isEmpty()
                ? " Sampled every " + Wording.number(design.period().getAsDouble()) + TerminalText.delays(design)
                        + ", it is stable."
                : "";
        return (result.gains().isEmpty() ? "without any feedback, the network " : "the closed loop ") + property + decay
                + "." + sampled + (result.network().hasRanges() ? " That holds for every value in the ranges." : "");
    }

    private static String controlLaw(Result result) {
        Network network = result.network();
        if (!network.nodes().stream()
                .allMatch(node -> ControllerSignals.isStateFeedback(node, result.controllerStates(node.name())))) {
            return "Control law: [u; dc/dt] = + K [measured; c; set points], as deviations; c holds integrals and estimates.";
        }
        boolean offset = network.nodes().stream().anyMatch(node -> !node.x0().isZero())
                || network.subsystems().stream()
                        .anyMatch(subsystem -> !subsystem.u0().isZero());
        return offset
                ? "Control law: u = u0 + K (x - x0); the table shows deviations. MATLAB's lqr has the opposite sign."
                : "Control law: u = + K x. MATLAB's lqr has the opposite sign.";
    }

    private void printIndices(Indices indices) {
        out.line("");
        DoubleFunction<String> lower =
                indices.exact() ? Wording::number : value -> "at least " + Wording.lowerBound(value);
        DoubleFunction<String> upper =
                indices.exact() ? Wording::number : value -> "at most " + Wording.upperBound(value);
        printIndex("inputIndex", indices.inputIndex(), lower, indices.exact());
        printIndex("outputIndex", indices.outputIndex(), lower, indices.exact());
        printIndex("l2Gain", indices.l2Gain(), upper, indices.exact());
        if (!indices.exact()) {
            out.line("  These are proved bounds; the network is too large for the exact figures.");
        }
    }

    private void printIndex(String name, Index index, DoubleFunction<String> wording, boolean exact) {
        String value = index.value().isPresent()
                ? wording.apply(index.value().getAsDouble())
                : exact ? "no finite value" : "no bound was found";
        String worst = "";
        if (index.frequency().isPresent()) {
            double frequency = index.frequency().getAsDouble();
            worst = Double.isFinite(frequency)
                    ? "worst at " + Wording.number(frequency) + " rad per unit of time"
                    : "worst as the frequency grows without bound";
        }
        out.line(("  " + TerminalText.padded(name, 13) + TerminalText.padded(value, 16) + " " + worst).stripTrailing());
    }
}
