package org.cascadelang.lang.ide.internal.assist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.internal.tree.Declarations;
import org.cascadelang.lang.ide.internal.tree.Outline;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The names of a file, as things to type. */
final class NameSnippets {
    private final ParsedDocument tree;

    NameSnippets(ParsedDocument tree) {
        this.tree = tree;
    }

    List<Snippet> subsystems() {
        return of(List.of(tree.names().subsystems()), symbol -> true);
    }

    List<Snippet> models() {
        return of(tree.names().models(), symbol -> true);
    }

    /** Returns the signals of the subsystems with this name that are of the wanted kind. */
    List<Snippet> signalsOf(String subsystem, SignalKind wanted) {
        List<Map<String, Symbol>> tables = tree.names().signalsOf(Syntax.normalName(subsystem));
        return of(tables, symbol -> Declarations.role(symbol).equals(wanted.word()));
    }

    List<Snippet> statesAt(int offset) {
        return withRole(offset, SignalKind.STATE.word());
    }

    /** Returns what can begin a term of a cost, or else of a list of sensors or set points. */
    List<Snippet> termsAt(int offset, boolean ofCost) {
        List<Snippet> terms = new ArrayList<>(withRole(offset, SignalKind.STATE.word()));
        terms.addAll(withRole(offset, SignalKind.OUTPUT.word()));
        if (ofCost) {
            terms.addAll(withRole(offset, SignalKind.CONTROL.word()));
            terms.add(of(Builtin.INTEGRAL));
        }
        terms.addAll(of(tree.valuesAt(offset), symbol -> !(symbol instanceof Signal)));
        return terms;
    }

    private List<Snippet> withRole(int offset, String role) {
        return of(tree.valuesAt(offset), symbol -> Declarations.role(symbol).equals(role));
    }

    List<Snippet> valuesAt(int offset) {
        List<Snippet> values = new ArrayList<>(of(tree.valuesAt(offset), symbol -> true));
        for (Builtin builtin : Builtin.values()) {
            values.add(of(builtin));
        }
        return values;
    }

    private static Snippet of(Builtin builtin) {
        String pattern = builtin.signature().replaceAll("(?<=[(\" ])(\\w+)", "«$1»");
        ElementKind kind = builtin == Builtin.PI ? ElementKind.CONSTANT : ElementKind.FUNCTION;
        return Snippet.of(builtin, kind, builtin.signature(), pattern);
    }

    List<Snippet> argumentsOf(String model) {
        if (!(SymbolTables.find(tree.names().models(), Syntax.normalName(model)) instanceof Model found)) {
            return List.of();
        }
        return found.getParameters().stream()
                .map(parameter -> new Snippet(
                        parameter.getName() + " =",
                        ElementKind.PARAM,
                        "argument",
                        Declarations.signature(tree, found),
                        parameter.getName() + " = "))
                .toList();
    }

    private List<Snippet> of(List<Map<String, Symbol>> tables, Predicate<Symbol> wanted) {
        Map<String, Symbol> visible = new LinkedHashMap<>();
        tables.forEach(table -> table.forEach(visible::putIfAbsent));
        return visible.values().stream().filter(wanted).map(this::of).toList();
    }

    private Snippet of(Symbol symbol) {
        String name = symbol.getName();
        String role = Declarations.role(symbol);
        if (symbol instanceof Model model) {
            String arguments = model.getParameters().stream()
                    .filter(parameter -> parameter.getFallback() == null)
                    .map(parameter -> parameter.getName() + " = «" + parameter.getName() + "»")
                    .collect(Collectors.joining(", "));
            return new Snippet(
                    name, ElementKind.MODEL, role, Declarations.signature(tree, model), name + "(" + arguments + ")");
        }
        EStructuralFeature index = symbol.eClass().getEStructuralFeature("index");
        String pattern = index != null && symbol.eIsSet(index) ? name + "[«i»]" : name;
        String declaration = symbol instanceof Param ? Outline.brief(tree.place(symbol)) : "";
        return new Snippet(name, ParsedDocument.kindOf(symbol), role, declaration, pattern);
    }
}
