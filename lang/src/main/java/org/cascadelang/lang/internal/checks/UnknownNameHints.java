package org.cascadelang.lang.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.cascade.Derivative;
import org.cascadelang.lang.cascade.Instance;
import org.cascadelang.lang.cascade.Member;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.cascade.TermList;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.frontend.vocabulary.Term;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.syntax.NumPy;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.EObject;

/** Says what a name that means nothing here may have been meant for. */
final class UnknownNameHints {
    private static final Set<String> NOT_FINITE = Set.of("inf", "infinity", "nan");
    private static final Map<String, String> VALUES = Map.of(
            "e", "for Euler's number, write exp(1)",
            "true", "write 1 for true",
            "false", "write 0 for false",
            "end", "for the last entry, write p[length(p)]",
            "I", "for the identity, write eye(n)",
            "\u03c0", "write pi",
            "none", "for none, leave the line out",
            "Columns", "MATLAB has split a wide matrix here, so print it with mat2str(m, 17)",
            "t", "the plant must not depend on time");
    private static final Map<String, String> FUNCTIONS = Map.ofEntries(
            Map.entry("transpose", "write m'"),
            Map.entry("identity", "write eye(n)"),
            Map.entry("numel", "write length(v)"),
            Map.entry("len", "write length(v)"),
            Map.entry("size", "length(v) counts the entries of a vector"),
            Map.entry("ceil", "write -floor(-x)"),
            Map.entry("round", "write floor(x + 0.5)"),
            Map.entry("rem", "write mod(a, b)"),
            Map.entry("ln", "write log(x)"),
            Map.entry("log10", "write log(x) / log(10)"),
            Map.entry("pow", "write a^b"),
            Map.entry("range", "write 1..n, which includes both ends"),
            Map.entry("linspace", "write a + (b - a) * (0..n-1) / (n - 1)"),
            Map.entry("block_diag", "write blkdiag(a, b)"),
            Map.entry("der", "a derivative stands only on the left of its own equation"));

    private final SyntaxTree tree;
    private final SymbolTables names;
    private int worded;

    UnknownNameHints(SyntaxTree tree, SymbolTables names) {
        this.tree = tree;
        this.names = names;
    }

    Problem model(Instance instance) {
        String name = tree.name(instance);
        Problem problem = ProblemCode.UNKNOWN_NAME.error(tree.namePlace(instance), "there is no model " + name);
        if (names.subsystems().containsKey(name)) {
            return advise(problem, "a subsystem cannot be copied, so put what they share in a model");
        }
        return Spelling.suggestOrList(problem, name, "the models are", namesIn(names.models()));
    }

    Problem subsystem(Reference reference) {
        String name = tree.name(reference);
        Location place = tree.namePlace(reference);
        if (reference.eContainer() instanceof Member member) {
            Location whole = tree.place(member);
            String part = tree.name(member.getSignal());
            if (part.equals("pi")) {
                return ProblemCode.UNKNOWN_NAME
                        .error(whole, "write pi, without a module")
                        .withFix(Fix.changeTo(whole, "pi"));
            }
            if (SymbolTables.find(names.values(reference, true), name) != null) {
                String advice = part.equals("T") ? "transpose it with " + name + "'" : "it has no parts";
                return ProblemCode.UNKNOWN_SUBSYSTEM.error(whole, name + " is a value, not a subsystem; " + advice);
            }
        }
        Problem problem = ProblemCode.UNKNOWN_SUBSYSTEM.error(place, "there is no subsystem " + name);
        String indexed = name.replaceFirst("_?(\\d+)$", "[$1]");
        if (names.subsystems().get(indexed.replaceFirst("\\[.*", "")) instanceof Subsystem family
                && family.getIndex() != null
                && reference.getIndex() == null) {
            return advise(problem, "did you mean " + indexed + "?").withFix(Fix.changeTo(place, indexed));
        }
        return SymbolTables.find(names.models(), name) != null
                ? advise(problem, "that is a model, so make one with: subsystem name = " + name + "(...)")
                : Spelling.suggestOrList(problem, name, "the subsystems are", namesIn(List.of(names.subsystems())));
    }

    Problem value(Reference reference, List<Map<String, Symbol>> candidates) {
        String name = tree.name(reference);
        Location place = tree.namePlace(reference);
        if (NOT_FINITE.contains(name.toLowerCase(Locale.ROOT))) {
            return ProblemCode.NOT_FINITE.error(
                    place,
                    name + " is not a finite number"
                            + (reference.eContainer() instanceof Assignment line
                                            && line.getKey().equals(Slot.MAX_GAIN.word())
                                    ? "; for no bound, leave the line out"
                                    : ""));
        }
        Problem problem = ProblemCode.UNKNOWN_NAME.error(place, name + " is not declared");
        if (reference.eContainer() instanceof Derivative line && line.getState() == reference) {
            return Spelling.suggest(problem, name, namesIn(candidates))
                    .orElseGet(() -> advise(problem, "declare it with: state " + name));
        }
        Optional<Builtin> builtin = Builtin.named(name);
        if (builtin.isPresent()) {
            return problem.withMessage(name + " is a function, and its '(' must touch it: "
                    + builtin.get().signature());
        }
        if (names.subsystems().containsKey(name)) {
            return problem.withMessage(
                    name + " is a subsystem, not a value; a coupling reads its signals as " + name + ".signal");
        }
        List<String> known = namesIn(candidates);
        known.add(Builtin.PI.word());
        return Spelling.suggest(problem, name, known).orElseGet(() -> advise(problem, adviceOn(reference, name)));
    }

    private String adviceOn(Reference reference, String name) {
        EObject host = Statements.hostOf(reference);
        if (Slot.named(name).isPresent() || Setting.named(name).isPresent()) {
            return "slots and settings are not values, so declare a param and use it in both places";
        }
        if (host instanceof Subsystem subsystem
                && subsystem.getInstance() != null
                && names.declaredBy(subsystem.getInstance().getModel()).containsKey(name)) {
            return "a model's arguments are known only inside the model";
        }
        for (EObject outer = reference; outer != null; outer = outer.eContainer()) {
            if (outer instanceof TermList list) {
                return "'" + list.getKind() + "' takes declared signals; with matrices, write "
                        + ListKind.named(list.getKind()).orElseThrow().slotWords();
            }
            if (outer instanceof Derivative || outer instanceof Signal) {
                return "declare it as a param, state, input, disturbance or control";
            }
            if (outer instanceof org.cascadelang.lang.cascade.Coupling coupling && coupling.getFrom() == null) {
                return "a coupling names a signal with its subsystem, as in a." + name;
            }
        }
        return VALUES.getOrDefault(name, "declare it with: param " + name + " = ...");
    }

    Problem function(Call call) {
        String name = call.getFunction();
        Location place = tree.namePlace(call);
        Problem problem = ProblemCode.UNKNOWN_NAME.error(place, "there is no function " + name);
        if (SymbolTables.find(names.values(call, true), name) != null) {
            Location whole = tree.place(call);
            String text = whole.text();
            String indexed = name + "[" + text.substring(text.indexOf('(') + 1, text.length() - 1) + "]";
            return ProblemCode.BAD_INDEX
                    .error(
                            whole,
                            name + " is not a function; an index takes square brackets, as in "
                                    + Spelling.excerpt(indexed) + ", and a product needs *")
                    .withFix(Fix.changeTo(whole, indexed));
        }
        if (SymbolTables.find(names.models(), name) != null) {
            return problem.withMessage(
                    name + " is a model, not a function; use it as: subsystem name = " + name + "(...)");
        }
        String bare = NumPy.withoutModule(name);
        String advice = Builtin.named(bare)
                .map(builtin -> "write " + builtin.signature() + ", which follows MATLAB's rules")
                .orElse(FUNCTIONS.get(bare));
        if (advice != null) {
            return advise(problem, advice);
        }
        List<String> functions = Term.words(Builtin.values()).stream()
                .filter(word -> !word.equals(Builtin.PI.word()))
                .toList();
        return Spelling.suggest(problem, name, functions)
                .orElseGet(() -> advise(problem, "the functions are " + Spelling.list(functions, functions.size())));
    }

    private static Problem advise(Problem problem, String advice) {
        return problem.withMessage(problem.message() + "; " + advice);
    }

    /** Returns none once more problems are worded than are shown, since comparing all with all takes long. */
    private List<String> namesIn(List<Map<String, Symbol>> tables) {
        List<String> all = new ArrayList<>();
        if (worded++ < InputLimits.PROBLEMS) {
            tables.forEach(table -> all.addAll(table.keySet()));
        }
        return all;
    }
}
