package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.TermList;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.compute.Derivation;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.EvaluationLimits;
import org.cascadelang.lang.internal.compute.FiniteValues;
import org.cascadelang.lang.internal.compute.LinearCombination;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.compute.RangedMatrix;
import org.cascadelang.lang.internal.compute.ValuePrinter;
import org.cascadelang.lang.internal.eval.SignalTable.Declared;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;
import org.cascadelang.lang.internal.syntax.Lexer;
import org.cascadelang.lang.internal.syntax.SyntaxTree;

/** The {@code cost}, {@code measure} and {@code regulate} lines of one subsystem, and the slots that they amount to. */
final class SignalLists {
    /** All lines of one kind in one body. */
    private record Listed(Location keyword, Environment frame, int layer, List<Operand> terms) {}

    private final EvaluationContext context;
    private final SignalTable signals;
    private final Map<ListKind, Listed> lists = new EnumMap<>(ListKind.class);

    SignalLists(EvaluationContext context, SignalTable signals) {
        this.context = context;
        this.signals = signals;
    }

    /** Lines of one body add up, and those of an instance replace its model's. */
    void read(TermList line, Environment frame, int layer) {
        ListKind kind = ListKind.named(line.getKind()).orElseThrow();
        Listed listed = lists.get(kind);
        if (listed == null || listed.layer() < layer) {
            listed = new Listed(frame.namePlace(line), frame, layer, new ArrayList<>());
            lists.put(kind, listed);
        }
        for (Expression expression : line.getTerms()) {
            Operand term = evaluate(kind, expression, frame);
            if (!(term.value() instanceof LinearCombination)) {
                throw ProblemCode.WRONG_SIGNAL.failure(
                        term.place(),
                        "'" + kind.word() + "' lists signals, and "
                                + Spelling.excerpt(term.place().text()) + " is none; with matrices, write "
                                + kind.slotWords());
            }
            listed.terms().add(term);
        }
    }

    private Operand evaluate(ListKind kind, Expression term, Environment frame) {
        try {
            return context.evaluate(term, frame);
        } catch (StatementException failure) {
            throw failure.problem()
                    .filter(problem -> kind == ListKind.COST && problem.code().equals(ProblemCode.NONLINEAR.id()))
                    .map(
                            problem -> new StatementException(
                                    problem.withMessage(
                                            "each term of a cost is linear, and Cascade squares it: for 4*x^2 + u^2, write cost 2*x, u")))
                    .orElse(failure);
        }
    }

    /** Returns every listed sum. */
    List<LinearCombination> sums() {
        List<LinearCombination> sums = new ArrayList<>();
        lists.values().forEach(listed -> listed.terms().forEach(term -> sums.add(term.terms())));
        return sums;
    }

    /** Adds the slots, but for those that a later layer replaces. */
    void fill(StatedSlots slots, SignalCoefficients outputs) {
        fillReadout(ListKind.MEASURE, slots, outputs);
        fillReadout(ListKind.REGULATE, slots, outputs);
        Listed cost = lists.get(ListKind.COST);
        if (cost != null) {
            fillCost(cost, slots, outputs);
        }
    }

    private void fillReadout(ListKind kind, StatedSlots slots, SignalCoefficients outputs) {
        Listed listed = lists.get(kind);
        if (listed == null) {
            return;
        }
        EvaluationLimits.requireRoom(
                listed.terms().size(), signals.of(SignalKind.STATE).size(), listed.keyword());
        List<double[]> rows = new ArrayList<>();
        Map<String, StatedMatrix.NamedRow> names = new LinkedHashMap<>();
        for (Operand term : listed.terms()) {
            rows.add(overStates(kind, term.terms(), term.place(), outputs));
            String name = nameOf(term.terms());
            StatedMatrix.NamedRow first = names.putIfAbsent(name, new StatedMatrix.NamedRow(name, term.place()));
            if (first != null) {
                throw new StatementException(
                        DuplicateErrors.of(kind.word() + " " + Spelling.excerpt(name), term.place(), first.place()));
            }
        }
        derive(kind.slots().get(0), Matrix.of(rows.toArray(double[][]::new)), withNamesOfParams(names), listed, slots);
    }

    /** A sum that is listed by a param is called by it, unless a loop or a signal gives that name another meaning. */
    private static List<StatedMatrix.NamedRow> withNamesOfParams(Map<String, StatedMatrix.NamedRow> rows) {
        Map<String, Long> uses = rows.values().stream()
                .collect(Collectors.groupingBy(row -> row.place().text(), Collectors.counting()));
        return rows.values().stream()
                .map(row -> {
                    String written = row.place().text();
                    boolean isOwnName =
                            Lexer.isName(written) && uses.getOrDefault(written, 0L) == 1 && !rows.containsKey(written);
                    return isOwnName ? new StatedMatrix.NamedRow(SyntaxTree.normalName(written), row.place()) : row;
                })
                .toList();
    }

    private String nameOf(LinearCombination sum) {
        List<LinearCombination.Term> terms = sum.terms();
        return terms.size() == 1 && terms.get(0).factor().is(1)
                ? signals.find(terms.get(0)).name()
                : ValuePrinter.inFull(sum);
    }

    private void fillCost(Listed cost, StatedSlots slots, SignalCoefficients outputs) {
        Map<Slot, List<double[]>> rows = new EnumMap<>(Slot.class);
        for (Operand term : cost.terms()) {
            Slot slot = weightOf(term);
            double[] row = switch (slot) {
                case RU -> overControls(term.terms());
                case QZ -> overIntegrals(term.terms(), slots, outputs);
                default -> overStates(ListKind.COST, term.terms(), term.place(), outputs);
            };
            rows.computeIfAbsent(slot, first -> new ArrayList<>()).add(row);
        }
        rows.forEach((slot, terms) -> derive(slot, sumOfSquares(terms, cost.keyword()), List.of(), cost, slots));
    }

    /** The cost has no cross terms, so each of its terms belongs to one weight. */
    private Slot weightOf(Operand sum) {
        Set<Slot> weights = new TreeSet<>();
        for (LinearCombination.Term term : sum.terms().terms()) {
            weights.add(
                    term.derivation() instanceof Derivation.Integral
                            ? Slot.QZ
                            : signals.find(term).kind() == SignalKind.CONTROL ? Slot.RU : Slot.QX);
        }
        if (weights.size() > 1) {
            throw ProblemCode.BAD_COST.failure(
                    sum.place(),
                    "a term of a cost holds states, or controls, or integrals, but not a mix; part them with commas");
        }
        return weights.isEmpty() ? Slot.QX : weights.iterator().next();
    }

    private double[] overControls(LinearCombination sum) {
        double[] row = new double[signals.of(SignalKind.CONTROL).size()];
        sum.terms()
                .forEach(term ->
                        row[signals.find(term).position()] += term.factor().nominal());
        return row;
    }

    private double[] overIntegrals(LinearCombination sum, StatedSlots slots, SignalCoefficients outputs) {
        StatedMatrix regulated = slots.given(Slot.CR);
        Matrix cr =
                regulated == null ? Matrix.zeros(0, signals.of(SignalKind.STATE).size()) : regulated.matrix();
        if (cr.columns() != signals.of(SignalKind.STATE).size()) {
            // The check of the shapes reports that.
            return new double[cr.rows()];
        }
        RowCombinations setPoints = new RowCombinations(cr);
        double[] row = new double[cr.rows()];
        for (LinearCombination.Term term : sum.terms()) {
            LinearCombination integrand =
                    Objects.requireNonNull(term.derivation()).input();
            String name = Spelling.excerpt(ValuePrinter.inFull(integrand));
            double[] weights = setPoints
                    .weightsOf(overStates(ListKind.COST, integrand, term.place(), outputs))
                    .orElseThrow(() -> ProblemCode.BAD_COST.failure(
                            term.place(),
                            "only a signal that follows a set point has an integral; add: regulate " + name));
            Arrays.setAll(row, k -> row[k] + term.factor().nominal() * weights[k]);
        }
        return row;
    }

    private double[] overStates(ListKind kind, LinearCombination sum, Location place, SignalCoefficients outputs) {
        SignalCoefficients row = new SignalCoefficients(signals, context.budget(), 1, place);
        String rule = "'" + kind.word() + "' takes states" + (kind == ListKind.COST ? ", controls, integrals" : "")
                + " and outputs without feedthrough, but ";
        for (LinearCombination.Term term : sum.terms()) {
            Declared signal = signals.find(term);
            if (signal.kind() != SignalKind.STATE && signal.kind() != SignalKind.OUTPUT) {
                throw ProblemCode.WRONG_SIGNAL.failure(
                        term.place(),
                        rule + signal.name() + " is " + signal.kind().withArticle()
                                + (signal.kind() == SignalKind.INPUT
                                        ? "; give its sensor a lag T, and list tf(1, [T 1]) * " + signal.name()
                                        : ""));
            }
            row.add(0, signal, term.factor(), outputs);
        }
        if (!row.matrix(SignalKind.DISTURBANCE).isZero()) {
            throw ProblemCode.WRONG_SIGNAL.failure(place, rule + "this depends on a disturbance");
        }
        RangedMatrix weights = row.matrix(SignalKind.STATE);
        if (kind != ListKind.COST && !weights.varying().isEmpty()) {
            throw ProblemCode.MISPLACED_RANGE.failure(
                    place,
                    "what a controller reads must be known exactly, but this has a range; give a sensor with an uncertain gain a state of its own, as in der(m) = (gain*x - m) / T");
        }
        return weights.nominal().toRowMajor();
    }

    private Matrix sumOfSquares(List<double[]> rows, Location place) {
        int n = rows.get(0).length;
        context.budget().spend((double) rows.size() * n * n, place);
        double[] entries = context.budget().allocate(n, n, place);
        for (double[] row : rows) {
            Arrays.setAll(entries, k -> entries[k] + row[k / n] * row[k % n]);
        }
        return FiniteValues.matrix(n, n, entries, place);
    }

    private static void derive(
            Slot slot, Matrix matrix, List<StatedMatrix.NamedRow> rows, Listed from, StatedSlots slots) {
        slots.derive(
                slot,
                slot.word(),
                new StatedMatrix(
                        RangedMatrix.certain(matrix),
                        from.keyword(),
                        null,
                        from.keyword(),
                        from.frame(),
                        from.layer(),
                        rows));
    }
}
