package org.cascadelang.lang.internal.scoping;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cascadelang.lang.cascade.Argument;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Design;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Import;
import org.cascadelang.lang.cascade.Instance;
import org.cascadelang.lang.cascade.Member;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.syntax.NumPy;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Sets the cross-references of a tree that was parsed without Xtext's linker, from the same {@link SymbolTables}. */
final class Linker {
    private final LinkedFile unit;
    private final SyntaxTree tree;
    private final SymbolTables names;
    private final Set<String> strays;
    private final Function<Symbol, Optional<Location>> importedPlaces;
    private final ProblemCollector report;
    private final UnknownNameHints unknown;
    private final Set<Symbol> usedParams = new HashSet<>();

    Linker(
            LinkedFile unit,
            Set<String> strays,
            Function<Symbol, Optional<Location>> importedPlaces,
            ProblemCollector report) {
        this.unit = unit;
        this.tree = unit.tree();
        this.names = unit.names();
        this.strays = strays;
        this.importedPlaces = importedPlaces;
        this.report = report;
        this.unknown = new UnknownNameHints(tree, names);
    }

    void link() {
        // An instance brings the signals of its model into scope, so instances come first.
        tree.all(Literals.INSTANCE, Instance.class).forEach(this::link);
        for (Reference reference : tree.all(Literals.REFERENCE, Reference.class)) {
            if (!isWord(reference)) {
                link(reference);
            }
        }
        tree.all(Literals.CALL, Call.class).forEach(this::check);
        tree.all(Literals.SIGNAL, Signal.class).forEach(this::requireNothingHidden);
        tree.all(Literals.PARAM, Param.class).forEach(this::warnIfLost);
    }

    private void link(Instance instance) {
        Symbol model = find(instance, names.models());
        if (model != null) {
            instance.setModel((Model) model);
        } else if (strays.contains(tree.name(instance))) {
            unit.reject(instance.eContainer());
        } else {
            unit.addUnlinked(instance, unknown.model(instance));
        }
    }

    private void link(Reference reference) {
        String name = tree.name(reference);
        List<Map<String, Symbol>> candidates = names.candidates(reference);
        Symbol target = find(reference, candidates);
        if (target != null) {
            reference.setTarget(target);
            if (target instanceof Param) {
                usedParams.add(target);
            }
        } else if (SymbolTables.namesSubsystem(reference)) {
            if (!strays.contains(name)) {
                unit.addUnlinked(reference, unknown.subsystem(reference));
            }
        } else if (!isPi(reference) && !strays.contains(name) && !isInUnknownModel(reference)) {
            unit.addUnlinked(reference, unknown.value(reference, candidates));
        }
    }

    private @Nullable Symbol find(EObject element, List<Map<String, Symbol>> candidates) {
        Symbol found = SymbolTables.find(candidates, tree.name(element));
        Symbol rival = found == null ? null : names.rival(found);
        if (found != null && rival != null) {
            Location one = importedPlaces.apply(found).orElseThrow();
            Location other = importedPlaces.apply(rival).orElseThrow();
            unit.addUnlinked(
                    element,
                    ProblemCode.AMBIGUOUS_IMPORT
                            .error(
                                    tree.namePlace(element),
                                    found.getName() + " comes from two imports, "
                                            + one.file().name() + " and "
                                            + other.file().name() + "; rename one, or declare your own here")
                            .withRelated(one, "one declaration")
                            .withRelated(other, "the other"));
        }
        return found;
    }

    /** Returns whether a name is not for the linker: a setting's choice, NumPy's dtype, a signal after a dot, or the inf of a limit. */
    private boolean isWord(Reference reference) {
        EObject user = reference.eContainer();
        if (user instanceof Member member) {
            return member.getSignal() == reference || isType(member);
        }
        if (user instanceof Assignment line && Statements.hostOf(line) instanceof Design) {
            return Setting.named(line.getKey())
                            .map(setting -> !setting.choices().isEmpty())
                            .orElse(true)
                    && SymbolTables.find(names.candidates(reference), tree.name(reference)) == null;
        }
        return isType(reference)
                || (Statements.isLimit(reference)
                        && tree.name(reference).equalsIgnoreCase("inf")
                        && SymbolTables.find(names.candidates(reference), tree.name(reference)) == null);
    }

    private boolean isPi(Reference reference) {
        return tree.name(reference).equals(Builtin.PI.word())
                && reference.eContainingFeature() != Literals.DERIVATIVE__STATE;
    }

    private boolean isType(Expression value) {
        return value.eContainer() instanceof Argument argument
                && argument.eContainer() instanceof Call
                && tree.name(argument).equals(NumPy.TYPE_ARGUMENT);
    }

    private static boolean isInUnknownModel(Reference reference) {
        return Statements.hostOf(reference) instanceof Subsystem subsystem
                && subsystem.getInstance() != null
                && subsystem.getInstance().getModel() == null;
    }

    private void check(Call call) {
        String name = call.getFunction();
        Optional<Builtin> builtin = Builtin.named(name);
        if (builtin.isEmpty() && !NumPy.isWrapper(name)) {
            unit.addUnlinked(call, unknown.function(call));
            return;
        }
        int count = 0;
        for (Argument argument : call.getArguments()) {
            String label = tree.name(argument);
            if (label.isEmpty()) {
                count++;
            } else if (builtin.isPresent() || !label.equals(NumPy.TYPE_ARGUMENT)) {
                unit.addUnlinked(
                        call,
                        ProblemCode.BAD_ARGUMENTS.error(tree.namePlace(argument), name + " takes no argument by name"));
                return;
            }
        }
        if (builtin.isPresent() ? !builtin.get().takes(count) : count != 1) {
            String form = builtin.map(Builtin::signature).orElse(name + "([[1, 2], [3, 4]])");
            unit.addUnlinked(
                    call,
                    ProblemCode.BAD_ARGUMENTS.error(
                            tree.place(call),
                            name + " does not take " + Spelling.count(count, "argument") + "; the form is " + form));
        }
    }

    /** Finds what was meant as an assignment to another param of this name, and has no effect. */
    private void warnIfLost(Param param) {
        String reason = usedParams.contains(param) ? null : whyLost(param);
        if (reason != null) {
            report.add(ProblemCode.UNUSED_PARAM.warning(
                    tree.namePlace(param), "this " + param.getName() + " is never used: " + reason));
        }
    }

    private @Nullable String whyLost(Param param) {
        EObject block = param.eContainer();
        if (block instanceof CascadeFile) {
            // An override sees the main file as an import too, and is meant to repeat a name.
            return names.isImported(param.getName())
                            && !tree.all(Literals.IMPORT, Import.class).isEmpty()
                    ? "imported models keep their own; make it an argument of the model, or change it with --set"
                    : null;
        }
        if (block.eContainer() instanceof Subsystem subsystem && subsystem.getInstance() != null) {
            return "a model takes values only as arguments, so it does not see this block's params";
        }
        if (!Statements.isBranch(block)) {
            return null;
        }
        Symbol outer = SymbolTables.find(names.values(block.eContainer(), false), param.getName());
        boolean isSibling = outer != null
                && Statements.isBranch(outer.eContainer())
                && !EcoreUtil.isAncestor(outer.eContainer(), param);
        return outer == null || outer == param || isSibling
                ? null
                : "after the 'if', the name means the outer one again; remove that, and declare it in both the 'if'"
                        + " and its 'else'";
    }

    private void requireNothingHidden(Signal signal) {
        Symbol hidden = SymbolTables.find(names.values(signal, false), signal.getName());
        if (hidden == null || unit.isRejected(signal.eContainer())) {
            return;
        }
        Location other = tree.contains(hidden)
                ? tree.namePlace(hidden)
                : importedPlaces.apply(hidden).orElseThrow();
        String kind = hidden instanceof Param ? "param" : hidden instanceof Parameter ? "argument" : "loop variable";
        report.add(ProblemCode.SIGNAL_HIDES_PARAM
                .error(
                        tree.namePlace(signal),
                        "the signal " + signal.getName() + " hides the " + kind + " of that name; rename one of them")
                .withRelated(other, "the " + kind));
        unit.reject(Statements.hostOf(signal));
    }
}
