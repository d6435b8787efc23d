package org.cascadelang.lang.ide.internal.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.TermList;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;

/**
 * Writes a first cost for every subsystem of a certified file. Each term goes into the block that declares its signal, so
 * that it holds in the same loops and branches. An imported model is left alone, and its instances get the cost.
 */
public final class StartingCost {
    /** The warnings that a cost can mend. */
    public static final Set<String> CODES = Set.of("poorly-damped", "thin-margin");

    private final ParsedDocument tree;
    private final Result result;
    private final Map<Block, List<Subsystem>> bodies = new LinkedHashMap<>();
    private final List<Edit> edits = new ArrayList<>();

    private StartingCost(ParsedDocument tree, Result result) {
        this.tree = tree;
        this.result = result;
    }

    /** Returns the edits, or none if the file has a cost already or no actuator. */
    public static List<Edit> of(ParsedDocument tree, Evaluation evaluation, Result result) {
        List<Subsystem> all = result.network().subsystems();
        if (!result.isCertified()
                || all.stream().anyMatch(each -> each.cost().isPresent())
                || all.stream().allMatch(each -> each.controls() == 0)) {
            return List.of();
        }
        List<Edit> edits = new StartingCost(tree, result).write(evaluation.sourceMap());
        return evaluatesWith(edits, evaluation) ? edits : List.of();
    }

    /** One line of weights does not fit instances of different sizes, and the states of a tf have no declaration. */
    private static boolean evaluatesWith(List<Edit> edits, Evaluation evaluation) {
        StringBuilder text = new StringBuilder(evaluation.source().text());
        edits.stream()
                .sorted(Comparator.comparingInt(edit -> -edit.span().offset()))
                .forEach(edit -> text.insert(edit.span().offset(), edit.text()));
        return Evaluator.evaluate(evaluation.request().withText(text.toString()), Monitor.NONE).network().stream()
                .flatMap(network -> network.subsystems().stream())
                .anyMatch(subsystem -> subsystem.cost().flatMap(Cost::qx).isPresent());
    }

    private List<Edit> write(SourceMap map) {
        Map<Integer, List<String>> made = map.declarations().stream()
                .collect(
                        Collectors.toMap(declaration -> declaration.whole().start(), SourceMap.Declaration::instances));
        Statements.forEach(tree.root(), statement -> {
            List<String> names = made.get(tree.place(statement).start());
            if (names != null && statement instanceof org.cascadelang.lang.cascade.Subsystem declaration) {
                collect(
                        declaration,
                        names.stream()
                                .map(name -> (Subsystem) result.network().node(name))
                                .toList());
            }
        });
        bodies.forEach(this::writeBesideDeclarations);
        return edits;
    }

    private void collect(org.cascadelang.lang.cascade.Subsystem declaration, List<Subsystem> instances) {
        Block own = declaration.getBody();
        if (declaration.getInstance() != null) {
            Model model = declaration.getInstance().getModel();
            if (!model.eResource().equals(declaration.eResource())) {
                List<String> lines = wholeCost(instances.get(0));
                edits.add(
                        own != null
                                ? atEnd(own, lines)
                                : new Edit(
                                        Spans.of(tree.place(declaration).after()),
                                        " { " + String.join("  ", lines) + " }"));
                return;
            }
            bodies.computeIfAbsent(model.getBody(), first -> new ArrayList<>()).addAll(instances);
        }
        if (own != null) {
            bodies.put(own, instances);
        }
    }

    private List<String> wholeCost(Subsystem subsystem) {
        TolerableSizes sizes = new TolerableSizes(result, subsystem);
        List<String> lines = new ArrayList<>(List.of(weight(Slot.QX, subsystem.states(), sizes::state)));
        if (subsystem.controls() > 0) {
            lines.add(weight(Slot.RU, subsystem.controls(), sizes::control));
        }
        if (subsystem.regulated().size() > 0) {
            lines.add(weight(Slot.QZ, subsystem.regulated().size(), sizes::integral));
        }
        return lines;
    }

    private void writeBesideDeclarations(Block block, List<Subsystem> instances) {
        List<String> terms = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (Statement statement : block.getStatements()) {
            if (statement instanceof Signals list) {
                list.getSignals()
                        .forEach(signal ->
                                term(list.getKind(), signal, instances).ifPresent(terms::add));
            } else if (statement instanceof TermList list && list.getKind().equals(ListKind.REGULATE.word())) {
                for (int k = 0; k < list.getTerms().size(); k++) {
                    terms.add("integral(" + tree.place(list.getTerms().get(k)).text() + ")/"
                            + integralSize(instances, k));
                }
            } else if (statement instanceof Assignment line) {
                weightFor(line.getKey(), instances).ifPresent(lines::add);
            }
            Statements.blocksOf(statement).forEach(inner -> writeBesideDeclarations(inner, instances));
        }
        if (!terms.isEmpty()) {
            lines.add(ListKind.COST.word() + " " + String.join(", ", terms));
        }
        if (!lines.isEmpty()) {
            edits.add(atEnd(block, lines));
        }
    }

    /** The size is that of the first instance that has the signal. */
    private Optional<String> term(String kind, Signal signal, List<Subsystem> instances) {
        boolean isState = kind.equals(SignalKind.STATE.word());
        if (!isState && !kind.equals(SignalKind.CONTROL.word())) {
            return Optional.empty();
        }
        String written = signal.getName()
                + (signal.getIndex() == null
                        ? ""
                        : tree.place(signal.getIndex()).text());
        for (Subsystem instance : instances) {
            List<String> names =
                    isState ? instance.signals().states() : instance.signals().controls();
            int position = names.contains(written)
                    ? names.indexOf(written)
                    : names.stream()
                            .map(name -> name.replaceFirst("\\[.*", ""))
                            .toList()
                            .indexOf(signal.getName());
            if (position >= 0) {
                TolerableSizes sizes = new TolerableSizes(result, instance);
                return Optional.of(written + "/" + (isState ? sizes.state(position) : sizes.control(position)));
            }
        }
        return Optional.of(written + "/1");
    }

    /** Where several lines regulate, the k-th signal of each takes the size of the k-th of all. It is only a guess. */
    private String integralSize(List<Subsystem> instances, int k) {
        return instances.stream()
                .filter(instance -> k < instance.regulated().size())
                .findFirst()
                .map(instance -> new TolerableSizes(result, instance).integral(k))
                .orElse("1");
    }

    private Optional<String> weightFor(String slot, List<Subsystem> instances) {
        if (slot.equals(Slot.CR.word())) {
            return instances.stream()
                    .filter(instance -> instance.regulated().size() > 0)
                    .findFirst()
                    .map(instance -> weight(
                            Slot.QZ, instance.regulated().size(), new TolerableSizes(result, instance)::integral));
        }
        if (slot.equals(Slot.A.word())) {
            return Optional.of(wholeCost(instances.get(0)).get(0));
        }
        return instances.stream()
                .filter(instance -> slot.equals(Slot.BU.word()) && instance.controls() > 0)
                .findFirst()
                .map(instance -> wholeCost(instance).get(1));
    }

    private static String weight(Slot slot, int count, IntFunction<String> size) {
        String sizes = IntStream.range(0, count).mapToObj(size).collect(Collectors.joining(" "));
        return slot.word() + " = " + (count == 1 ? "1/" + sizes + "^2" : "diag(1 ./ [" + sizes + "].^2)");
    }

    /** Adds statements at the end of a block, in its layout. */
    private Edit atEnd(Block block, List<String> statements) {
        Fix fix = Fix.appendTo(tree.place(block), "", statements);
        return new Edit(Spans.of(fix.location()), fix.replacement());
    }
}
