package org.cascadelang.lang.internal.checks;

import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Import;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;
import org.jspecify.annotations.Nullable;

/** Checks that a declaration repeats no name, hides none, and has an effect. */
public class DeclarationValidator extends ProblemValidator {
    @Check
    public void checkUnique(Symbol symbol) {
        if (!(symbol instanceof Param || symbol instanceof Parameter || symbol instanceof Model)) {
            return;
        }
        EObject owner = symbol.eContainer();
        Symbol first = symbol instanceof Model
                ? names().models().get(0).get(symbol.getName())
                : names().declaredBy(owner).get(symbol.getName());
        if (first == symbol && symbol instanceof Param && owner.eContainer() instanceof Model model) {
            first = names().declaredBy(model).get(symbol.getName());
        }
        if (first != null && first != symbol) {
            Location earlier = tree().namePlace(first);
            String hint = symbol instanceof Param ? "; a param has one value, and cannot be assigned again" : "";
            report(ProblemCode.DUPLICATE
                    .error(
                            tree().namePlace(symbol),
                            symbol.getName() + " is already declared on line " + earlier.line() + hint)
                    .withRelated(earlier, "the first declaration"));
        }
    }

    @Check
    public void checkNothingHidden(Signal signal) {
        Symbol hidden = SymbolTables.find(names().values(signal, false), signal.getName());
        if (hidden == null || file().isRejected(signal.eContainer())) {
            return;
        }
        Location other = LinkedFile.placeOf(hidden);
        String kind = hidden instanceof Param ? "param" : hidden instanceof Parameter ? "argument" : "loop variable";
        report(ProblemCode.SIGNAL_HIDES_PARAM
                .error(
                        tree().namePlace(signal),
                        "the signal " + signal.getName() + " hides the " + kind + " of that name; rename one of them")
                .withRelated(other, "the " + kind));
        file().reject(Statements.hostOf(signal));
    }

    /** Finds what was meant as an assignment to another param of this name, and has no effect. */
    @Check
    public void checkUsed(Param param) {
        String reason = file().isUsed(param) ? null : whyLost(param);
        if (reason != null) {
            report(ProblemCode.UNUSED_PARAM.warning(
                    tree().namePlace(param), "this " + param.getName() + " is never used: " + reason));
        }
    }

    private @Nullable String whyLost(Param param) {
        EObject block = param.eContainer();
        if (block instanceof CascadeFile) {
            // An override sees the main file as an import too, and is meant to repeat a name.
            return names().isImported(param.getName())
                            && !tree().all(Literals.IMPORT, Import.class).isEmpty()
                    ? "imported models keep their own; make it an argument of the model, or change it with --set"
                    : null;
        }
        if (block.eContainer() instanceof Subsystem subsystem && subsystem.getInstance() != null) {
            return "a model takes values only as arguments, so it does not see this block's params";
        }
        if (!Statements.isBranch(block)) {
            return null;
        }
        Symbol outer = SymbolTables.find(names().values(block.eContainer(), false), param.getName());
        boolean isSibling = outer != null
                && Statements.isBranch(outer.eContainer())
                && !EcoreUtil.isAncestor(outer.eContainer(), param);
        return outer == null || outer == param || isSibling
                ? null
                : "after the 'if', the name means the outer one again; remove that, and declare it in both the 'if'"
                        + " and its 'else'";
    }
}
