package org.cascadelang.lang.ide.internal.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cascadelang.lang.cascade.Argument;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.Branch;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Conditional;
import org.cascadelang.lang.cascade.Instance;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Neighbour;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.internal.text.RealPaths;
import org.cascadelang.lang.ide.internal.tree.NameOccurrence.Declared;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Collects the names of a file, and follows Xtext's cross-references to what they mean. */
final class NameOccurrences {
    private final RepairedResourceSet resources;
    private final SymbolTables names;
    private final Map<EObject, Optional<Declared>> declared = new HashMap<>();
    private final Map<Path, Path> realPaths = new HashMap<>();
    private final List<NameOccurrence> found = new ArrayList<>();

    NameOccurrences(RepairedResourceSet resources, SymbolTables names) {
        this.resources = resources;
        this.names = names;
    }

    /** Returns the mentions in the order of the text. */
    List<NameOccurrence> in(CascadeFile file) {
        add(file, Literals.CASCADE_FILE__NAME, ElementKind.CASCADE, List.of(file));
        file.eAllContents().forEachRemaining(this::visit);
        found.sort(Comparator.comparingInt(mention -> mention.place().start()));
        return found;
    }

    private void visit(EObject element) {
        if (element instanceof Symbol symbol) {
            add(symbol, Literals.SYMBOL__NAME, kindOf(symbol), Arrays.asList(firstNamesake(symbol), symbol));
        } else if (element instanceof Reference reference) {
            reference(reference);
        } else if (element instanceof Instance instance) {
            link(instance, Literals.INSTANCE__MODEL, instance.getModel());
        } else if (element instanceof Argument argument && argument.getParameter() != null) {
            link(argument, Literals.ARGUMENT__PARAMETER, argument.getParameter());
        } else if (element instanceof Call call) {
            add(call, Literals.CALL__FUNCTION, ElementKind.FUNCTION, List.of());
        } else if (element instanceof Assignment assignment) {
            add(
                    assignment,
                    Literals.ASSIGNMENT__KEY,
                    ParsedDocument.isInDesign(assignment) ? ElementKind.SETTING : ElementKind.SLOT,
                    List.of());
        }
    }

    private void reference(Reference reference) {
        Symbol target = reference.getTarget();
        boolean isMember = reference.eContainingFeature() == Literals.MEMBER__SIGNAL;
        if (isChoice(reference) || target == null || target.eIsProxy()) {
            ElementKind kind = isMember
                    ? ElementKind.SIGNAL
                    : SymbolTables.namesSubsystem(reference) ? ElementKind.SUBSYSTEM : ElementKind.CONSTANT;
            add(reference, Literals.REFERENCE__TARGET, kind, List.of());
        } else if (isMember) {
            // cell[1] and cell[i] may have different models, and cell[j].V then means the V of each.
            List<Symbol> all = names.candidates(reference).stream()
                    .map(table -> table.get(target.getName()))
                    .toList();
            add(reference, Literals.REFERENCE__TARGET, ElementKind.SIGNAL, all);
        } else {
            link(reference, Literals.REFERENCE__TARGET, target);
        }
    }

    /** In {@code goal = stable}, the word is never a param that happens to have that name. */
    private static boolean isChoice(Reference reference) {
        return reference.eContainer() instanceof Assignment line
                && ParsedDocument.isInDesign(line)
                && Setting.named(line.getKey())
                        .filter(setting -> !setting.choices().isEmpty())
                        .isPresent();
    }

    private void link(EObject element, EReference feature, @Nullable Symbol target) {
        if (target != null && !target.eIsProxy()) {
            add(element, feature, kindOf(target), List.of(target));
        }
    }

    /** Returns the declaration that stands for all those which share this one's name and scope. */
    private @Nullable Symbol firstNamesake(Symbol symbol) {
        String name = symbol.getName();
        if (symbol instanceof Subsystem || symbol instanceof Neighbour) {
            return names.subsystems().get(name);
        }
        if (symbol instanceof Model) {
            return SymbolTables.find(names.models(), name);
        }
        if (symbol instanceof Signal) {
            return SymbolTables.find(names.values(symbol, true), name);
        }
        Conditional choice = symbol instanceof Param ? outermostConditional(symbol) : null;
        return choice == null ? names.declaredBy(symbol.eContainer()).get(name) : firstInBranches(choice, name);
    }

    private static @Nullable Conditional outermostConditional(EObject param) {
        Conditional outermost = null;
        EObject outer = param.eContainer();
        while (outer instanceof Block || outer instanceof Branch || outer instanceof Conditional) {
            outermost = outer instanceof Conditional conditional ? conditional : outermost;
            outer = outer.eContainer();
        }
        return outermost;
    }

    private static @Nullable Symbol firstInBranches(Conditional choice, String name) {
        return EcoreUtil2.getAllContentsOfType(choice, Param.class).stream()
                .filter(param -> name.equals(param.getName()) && choice.equals(outermostConditional(param)))
                .findFirst()
                .orElse(null);
    }

    private void add(
            EObject element, EStructuralFeature feature, ElementKind kind, List<? extends @Nullable EObject> targets) {
        resources
                .place(element, feature)
                .ifPresent(place -> found.add(new NameOccurrence(place, kind, declarations(targets))));
    }

    List<Declared> declarations(List<? extends @Nullable EObject> targets) {
        return targets.stream()
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(target -> declared.computeIfAbsent(target, this::locate).stream())
                .toList();
    }

    private Optional<Declared> locate(EObject target) {
        return resources
                .place(target, target.eClass().getEStructuralFeature("name"))
                .map(name -> new Declared(name, target, key(name)));
    }

    private Declared.Key key(Location name) {
        return new Declared.Key(realPaths.computeIfAbsent(name.file().path(), RealPaths::of), name.start());
    }

    static ElementKind kindOf(Symbol symbol) {
        if (symbol instanceof Subsystem || symbol instanceof Neighbour) {
            return ElementKind.SUBSYSTEM;
        }
        if (symbol instanceof Model) {
            return ElementKind.MODEL;
        }
        return symbol instanceof Signal ? ElementKind.SIGNAL : ElementKind.PARAM;
    }
}
