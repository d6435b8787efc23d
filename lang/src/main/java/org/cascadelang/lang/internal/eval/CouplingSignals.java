package org.cascadelang.lang.internal.eval;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Node;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.UncertainEntry;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.internal.compute.LinearCombination;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;

/** Finds the signals that a coupling names. */
final class CouplingSignals {
    private CouplingSignals() {}

    /** Returns the position of an input in v. */
    static int input(Node node, LinearCombination.Term term) {
        int position = node.signals().inputs().indexOf(term.signal());
        if (position < 0) {
            throw unusable(node, term, node.signals().inputs(), "a coupling adds to an input", "input");
        }
        return position;
    }

    /** Returns a state, or an output without feedthrough, as weights on the states. */
    static Formula[] weights(SubsystemTable.Entry source, LinearCombination.Term term) {
        Node node = source.node();
        Formula[] weights = new Formula[node.states()];
        int state = node.signals().states().indexOf(term.signal());
        if (state >= 0) {
            Arrays.fill(weights, Formula.of(0));
            weights[state] = Formula.of(1);
            return weights;
        }
        int output = node.signals().outputs().indexOf(term.signal());
        if (output >= 0
                && node instanceof Subsystem own
                && Matrix.row(own.d().toArray()[output]).isZero()
                && inRow(source, UncertainEntry.Of.D, output).isEmpty()) {
            Arrays.setAll(weights, j -> Formula.of(own.c().get(output, j)));
            inRow(source, UncertainEntry.Of.C, output).forEach(entry -> weights[entry.column()] = entry.value());
            return weights;
        }
        throw unusable(
                node,
                term,
                node.signals().states(),
                "a coupling reads states, or your own outputs without feedthrough",
                "state");
    }

    private static List<UncertainEntry> inRow(SubsystemTable.Entry source, UncertainEntry.Of matrix, int row) {
        return source.uncertain().stream()
                .filter(entry -> entry.matrix() == matrix && entry.row() == row)
                .toList();
    }

    private static StatementException unusable(
            Node node, LinearCombination.Term term, List<String> fitting, String rule, String noun) {
        if (node.signals().states().isEmpty()) {
            return ProblemCode.WRONG_SIGNAL.failure(
                    term.ownerPlace().through(term.place()),
                    node.name()
                            + " is given by matrices, so its signals have no names; write: coupling to <- from = H");
        }
        Optional<SignalKind> kind = kindOf(node.signals(), term.signal());
        if (kind.equals(Optional.of(SignalKind.CONTROL)) && noun.equals("state")) {
            String applied = term.signal().replaceFirst("^[^\\[]*", "$0Applied");
            return ProblemCode.WRONG_SIGNAL.failure(
                    term.place(),
                    "a coupling reads states, but " + term.name()
                            + " is a control; give its actuator a lag T with 'state " + applied + "  der(" + applied
                            + ") = (" + term.signal() + " - " + applied + ") / T', and couple " + node.name() + "."
                            + applied);
        }
        if (kind.isPresent()) {
            return ProblemCode.WRONG_SIGNAL.failure(
                    term.place(),
                    rule + ", but " + term.name() + " is " + kind.get().withArticle());
        }
        Problem unknown =
                ProblemCode.UNKNOWN_NAME.error(term.place(), node.name() + " has no " + noun + " " + term.signal());
        return new StatementException(Spelling.suggestOrList(unknown, term.signal(), "it has", fitting));
    }

    private static Optional<SignalKind> kindOf(Signals signals, String name) {
        return Stream.of(SignalKind.values())
                .filter(kind -> namesOf(signals, kind).contains(name))
                .findFirst();
    }

    private static List<String> namesOf(Signals signals, SignalKind kind) {
        return switch (kind) {
            case STATE -> signals.states();
            case INPUT -> signals.inputs();
            case DISTURBANCE -> signals.disturbances();
            case CONTROL -> signals.controls();
            case OUTPUT -> signals.outputs();
        };
    }
}
