package org.cascadelang.lang.frontend.scoping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cascadelang.lang.cascade.Argument;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Conditional;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.cascade.Instance;
import org.cascadelang.lang.cascade.Loop;
import org.cascadelang.lang.cascade.Member;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Neighbour;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.cascade.Symbol;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * What the names of one file can mean. The scope provider, and so the linker, and the editors' proposals all ask here.
 * An answer is a list of tables, the innermost first; each table is built once.
 */
public final class SymbolTables extends AdapterImpl {
    private final CascadeFile file;
    private final Map<Symbol, Symbol> rivals = new HashMap<>();
    private final Map<EObject, Map<String, Symbol>> declared = new HashMap<>();
    private final Map<EObject, Map<String, Symbol>> branchParams = new HashMap<>();
    private final Map<EObject, Map<String, Symbol>> signals = new HashMap<>();
    private final Map<Container, Map<String, List<Conditional>>> conditionals = new HashMap<>();
    private final Map<String, List<Symbol>> namesakes = new LinkedHashMap<>();
    private final Map<String, List<Map<String, Symbol>>> familySignals = new HashMap<>();
    private final Map<String, Symbol> subsystems = new LinkedHashMap<>();
    private final Map<String, Symbol> models = new LinkedHashMap<>();
    private final Map<String, Symbol> importedParams = new LinkedHashMap<>();
    private final Map<String, Symbol> importedModels = new LinkedHashMap<>();

    private SymbolTables(CascadeFile file, List<CascadeFile> imports) {
        this.file = file;
        putAll(models, file, Model.class);
        for (CascadeFile imported : imports) {
            addImported(importedParams, imported, Param.class);
            addImported(importedModels, imported, Model.class);
        }
        Statements.forEach(file, statement -> {
            if ((statement instanceof Subsystem || statement instanceof Neighbour)
                    && statement instanceof Symbol symbol
                    && symbol.getName() != null) {
                put(subsystems, symbol);
                namesakes
                        .computeIfAbsent(symbol.getName(), name -> new ArrayList<>(1))
                        .add(symbol);
            }
        });
    }

    /** Makes the tables of a file, given those that it imports itself, and keeps them with it. */
    public static SymbolTables attach(CascadeFile file, List<CascadeFile> imports) {
        SymbolTables tables = new SymbolTables(file, imports);
        file.eAdapters().removeIf(SymbolTables.class::isInstance);
        file.eAdapters().add(tables);
        return tables;
    }

    /** Returns the tables of the file that holds an element. A file that was never linked has no imports. */
    public static SymbolTables of(EObject element) {
        CascadeFile file = (CascadeFile) EcoreUtil.getRootContainer(element);
        return EcoreUtil.getExistingAdapter(file, SymbolTables.class) instanceof SymbolTables known
                ? known
                : attach(file, List.of());
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == SymbolTables.class;
    }

    /** Returns the meaning of a name in these tables, if it has one. */
    public static @Nullable Symbol find(List<Map<String, Symbol>> tables, String name) {
        for (Map<String, Symbol> table : tables) {
            Symbol symbol = table.get(name);
            if (symbol != null) {
                return symbol;
            }
        }
        return null;
    }

    /** Returns whether a reference names a subsystem, by where it stands. */
    public static boolean namesSubsystem(Reference reference) {
        EStructuralFeature role = reference.eContainingFeature();
        return role == Literals.COUPLING__TO
                || role == Literals.COUPLING__FROM
                || role == Literals.GAIN__TO
                || role == Literals.GAIN__FROM
                || role == Literals.MEMBER__OWNER;
    }

    /** Returns what a {@link Reference}, {@link Instance} or {@link Argument} can refer to. */
    public List<Map<String, Symbol>> candidates(EObject element) {
        if (element instanceof Instance) {
            return models();
        }
        if (element instanceof Argument) {
            return element.eContainer() instanceof Instance call && isLinked(call.getModel())
                    ? List.of(declaredBy(call.getModel()))
                    : List.of();
        }
        if (element instanceof Reference reference && namesSubsystem(reference)) {
            return List.of(subsystems);
        }
        if (element.eContainingFeature() == Literals.MEMBER__SIGNAL) {
            Symbol owner = ((Reference) ((Member) element.eContainer()).getOwner()).getTarget();
            return isLinked(owner) ? signalsOf(owner.getName()) : List.of();
        }
        return values(element, true);
    }

    public List<Map<String, Symbol>> models() {
        return List.of(models, importedModels);
    }

    public Map<String, Symbol> subsystems() {
        return subsystems;
    }

    /** Returns the signals of the subsystems with this name, whatever their index. */
    public List<Map<String, Symbol>> signalsOf(String subsystem) {
        return familySignals.computeIfAbsent(subsystem, name -> {
            List<Map<String, Symbol>> tables = new ArrayList<>();
            namesakes.getOrDefault(name, List.of()).forEach(declaration -> addSignals(declaration, tables));
            return List.copyOf(tables);
        });
    }

    /**
     * Returns the values that are visible at an element: loop variables, arguments, params and signals, then imported
     * params. Last come params from the branches of an {@code if}, which thus serve after it, but hide nothing.
     */
    public List<Map<String, Symbol>> values(EObject element, boolean withSignals) {
        List<Map<String, Symbol>> tables = new ArrayList<>();
        List<Map<String, Symbol>> last = new ArrayList<>();
        for (EObject inner = element, outer = element.eContainer();
                outer != null;
                inner = outer, outer = outer.eContainer()) {
            if (outer instanceof Container block) {
                tables.add(declaredBy(block));
                last.add(table(branchParams, block, table -> putBranchParams(table, block)));
            } else if (inner instanceof Parameter parameter) {
                // In model M(r = r), the default is the r outside.
                Map<String, Symbol> others = new LinkedHashMap<>(declaredBy(outer));
                others.remove(parameter.getName());
                tables.add(others);
            } else if (outer instanceof Model || (outer instanceof Loop && inner instanceof Block)) {
                tables.add(declaredBy(outer));
            }
            if (withSignals && inner instanceof Block) {
                addSignals(outer, tables);
            }
        }
        tables.add(importedParams);
        tables.addAll(last);
        return tables;
    }

    /** Returns what a file-wide name can mean as a value. */
    public List<Map<String, Symbol>> globals() {
        return List.of(declaredBy(file), importedParams);
    }

    /** Returns the params of a block, the arguments of a model, or the variable of a loop. */
    public Map<String, Symbol> declaredBy(EObject owner) {
        return table(declared, owner, table -> {
            if (owner instanceof Container block) {
                putAll(table, block, Param.class);
            } else if (owner instanceof Model model) {
                model.getParameters().forEach(parameter -> put(table, parameter));
            } else if (owner instanceof Loop loop && loop.getVariable() != null) {
                put(table, loop.getVariable());
            }
        });
    }

    /** Returns the conditionals of a block that declare a param of this name in a branch. */
    public List<Conditional> conditionalsDeclaring(String name, Container block) {
        return conditionals
                .computeIfAbsent(block, SymbolTables::conditionalsByParam)
                .getOrDefault(name, List.of());
    }

    private static Map<String, List<Conditional>> conditionalsByParam(Container block) {
        Map<String, List<Conditional>> found = new HashMap<>();
        for (Statement statement : block.getStatements()) {
            if (statement instanceof Conditional conditional) {
                Map<String, Symbol> params = new HashMap<>();
                putBranchParams(params, conditional);
                params.keySet()
                        .forEach(name -> found.computeIfAbsent(name, first -> new ArrayList<>())
                                .add(conditional));
            }
        }
        return found;
    }

    public boolean isImported(String param) {
        return importedParams.containsKey(param);
    }

    /** Returns a second imported declaration of the same name and kind, if this imported one has any. */
    public @Nullable Symbol rival(Symbol symbol) {
        return rivals.get(symbol);
    }

    private void addImported(Map<String, Symbol> table, CascadeFile imported, Class<? extends Symbol> kind) {
        Map<String, Symbol> offered = new LinkedHashMap<>();
        putAll(offered, imported, kind);
        offered.forEach((name, symbol) -> {
            Symbol first = table.putIfAbsent(name, symbol);
            if (first != null && first != symbol) {
                rivals.put(first, symbol);
            }
        });
    }

    private void addSignals(EObject owner, List<Map<String, Symbol>> tables) {
        if (owner instanceof Subsystem subsystem) {
            addSignalsIn(subsystem.getBody(), tables);
            if (subsystem.getInstance() != null
                    && isLinked(subsystem.getInstance().getModel())) {
                addSignalsIn(subsystem.getInstance().getModel().getBody(), tables);
            }
        } else if (owner instanceof Model model) {
            addSignalsIn(model.getBody(), tables);
        }
    }

    private void addSignalsIn(@Nullable Block body, List<Map<String, Symbol>> tables) {
        if (body != null) {
            tables.add(table(
                    signals,
                    body,
                    table -> Statements.forEach(body, statement -> {
                        if (statement instanceof Signals list) {
                            list.getSignals().forEach(signal -> put(table, signal));
                        }
                    })));
        }
    }

    private static void putBranchParams(Map<String, Symbol> table, Container block) {
        for (Statement statement : block.getStatements()) {
            if (statement instanceof Conditional conditional) {
                putBranchParams(table, conditional);
            }
        }
    }

    private static void putBranchParams(Map<String, Symbol> table, Conditional conditional) {
        for (Block branch : Statements.blocksOf(conditional)) {
            putAll(table, branch, Param.class);
            putBranchParams(table, branch);
        }
    }

    private static Map<String, Symbol> table(
            Map<EObject, Map<String, Symbol>> cache, EObject key, Consumer<Map<String, Symbol>> fill) {
        Map<String, Symbol> table = cache.get(key);
        if (table == null) {
            table = new LinkedHashMap<>();
            fill.accept(table);
            cache.put(key, table);
        }
        return table;
    }

    private static void putAll(Map<String, Symbol> table, Container block, Class<? extends Symbol> kind) {
        for (Statement statement : block.getStatements()) {
            if (kind.isInstance(statement)) {
                put(table, kind.cast(statement));
            }
        }
    }

    private static void put(Map<String, Symbol> table, Symbol symbol) {
        if (symbol.getName() != null) {
            table.putIfAbsent(symbol.getName(), symbol);
        }
    }

    private static boolean isLinked(@Nullable EObject target) {
        return target != null && !target.eIsProxy();
    }
}
