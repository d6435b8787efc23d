package org.cascadelang.lang.internal.checks;

import java.util.Optional;
import org.cascadelang.lang.cascade.Argument;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Design;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Instance;
import org.cascadelang.lang.cascade.Member;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.syntax.NumPy;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/**
 * Checks the uses of names. What it finds is noted in the file for the evaluation to report, since only that knows
 * whether the use is reached, and in which instances.
 */
public class NameValidator extends ProblemValidator {
    @Check
    public void checkModel(Instance instance) {
        if (instance.getModel() != null) {
            requireOneImport(instance, instance.getModel());
        } else if (file().isExcused(tree().name(instance))) {
            file().reject(instance.eContainer());
        } else {
            file().addUnlinked(instance, hints().model(instance));
        }
    }

    @Check
    public void checkReference(Reference reference) {
        if (reference.getTarget() != null) {
            requireOneImport(reference, reference.getTarget());
        } else if (!isWord(reference) && !file().isExcused(tree().name(reference))) {
            if (SymbolTables.namesSubsystem(reference)) {
                file().addUnlinked(reference, hints().subsystem(reference));
            } else if (!isPi(reference) && !isInUnknownModel(reference)) {
                file().addUnlinked(reference, hints().value(reference, names().candidates(reference)));
            }
        }
    }

    @Check
    public void checkCall(Call call) {
        String name = call.getFunction();
        Optional<Builtin> builtin = Builtin.named(name);
        if (builtin.isEmpty() && !NumPy.isWrapper(name)) {
            file().addUnlinked(call, hints().function(call));
            return;
        }
        int count = 0;
        for (Argument argument : call.getArguments()) {
            String label = tree().name(argument);
            if (label.isEmpty()) {
                count++;
            } else if (builtin.isPresent() || !label.equals(NumPy.TYPE_ARGUMENT)) {
                file().addUnlinked(
                                call,
                                ProblemCode.BAD_ARGUMENTS.error(
                                        tree().namePlace(argument), name + " takes no argument by name"));
                return;
            }
        }
        if (builtin.isPresent() ? !builtin.get().takes(count) : count != 1) {
            String form = builtin.map(Builtin::signature).orElse(name + "([[1, 2], [3, 4]])");
            file().addUnlinked(
                            call,
                            ProblemCode.BAD_ARGUMENTS.error(
                                    tree().place(call),
                                    name + " does not take " + Spelling.count(count, "argument") + "; the form is "
                                            + form));
        }
    }

    private void requireOneImport(EObject use, Symbol found) {
        Symbol rival = names().rival(found);
        if (rival != null && !(use instanceof Reference reference && isType(reference))) {
            Location one = LinkedFile.placeOf(found);
            Location other = LinkedFile.placeOf(rival);
            String message = found.getName() + " comes from two imports, "
                    + one.file().name() + " and " + other.file().name() + "; rename one, or declare your own here";
            file().addUnlinked(
                            use,
                            ProblemCode.AMBIGUOUS_IMPORT
                                    .error(tree().namePlace(use), message)
                                    .withRelated(one, "one declaration")
                                    .withRelated(other, "the other"));
        }
    }

    private UnknownNameHints hints() {
        return (UnknownNameHints)
                getContext().computeIfAbsent(UnknownNameHints.class, first -> new UnknownNameHints(tree(), names()));
    }

    /** Returns whether a name needs no declaration: a setting's choice, NumPy's dtype, a signal after a dot, or the inf of a limit. */
    private boolean isWord(Reference reference) {
        EObject user = reference.eContainer();
        if (user instanceof Member member) {
            return member.getSignal() == reference || isType(member);
        }
        if (user instanceof Assignment line && Statements.hostOf(line) instanceof Design) {
            return Setting.named(line.getKey())
                    .map(setting -> !setting.choices().isEmpty())
                    .orElse(true);
        }
        return isType(reference)
                || (Statements.isLimit(reference) && tree().name(reference).equalsIgnoreCase("inf"));
    }

    private boolean isPi(Reference reference) {
        return tree().name(reference).equals(Builtin.PI.word())
                && reference.eContainingFeature() != Literals.DERIVATIVE__STATE;
    }

    private boolean isType(Expression value) {
        return value.eContainer() instanceof Argument argument
                && argument.eContainer() instanceof Call
                && tree().name(argument).equals(NumPy.TYPE_ARGUMENT);
    }

    private static boolean isInUnknownModel(Reference reference) {
        return Statements.hostOf(reference) instanceof Subsystem subsystem
                && subsystem.getInstance() != null
                && subsystem.getInstance().getModel() == null;
    }
}
