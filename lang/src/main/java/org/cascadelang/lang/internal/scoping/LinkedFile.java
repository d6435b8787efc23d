package org.cascadelang.lang.internal.scoping;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.StatementException;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** One parsed file with its references linked, and what was found wrong with it before any evaluation. */
public final class LinkedFile extends AdapterImpl {
    private final SyntaxTree tree;
    private final SymbolTables names;
    private final Set<Param> used = new HashSet<>();
    private final Set<String> excused = new HashSet<>();
    private final Set<EObject> rejected = new HashSet<>();
    private final Map<EObject, Problem> unlinked = new LinkedHashMap<>();

    private LinkedFile(SyntaxTree tree, SymbolTables names) {
        this.tree = tree;
        this.names = names;
    }

    static LinkedFile attach(SyntaxTree tree, SymbolTables names) {
        LinkedFile file = new LinkedFile(tree, names);
        tree.root().eAdapters().removeIf(LinkedFile.class::isInstance);
        tree.root().eAdapters().add(file);
        return file;
    }

    /** Returns the file that holds an element, if it is linked. */
    public static Optional<LinkedFile> find(EObject element) {
        return Optional.ofNullable(
                (LinkedFile) EcoreUtil.getExistingAdapter(EcoreUtil.getRootContainer(element), LinkedFile.class));
    }

    public static LinkedFile of(EObject element) {
        return find(element).orElseThrow();
    }

    /** Returns where a name is declared, in whichever file. */
    public static Location placeOf(Symbol symbol) {
        return of(symbol).tree().namePlace(symbol);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == LinkedFile.class;
    }

    public SyntaxTree tree() {
        return tree;
    }

    public SymbolTables names() {
        return names;
    }

    /** Returns whether a statement has a reported fault that makes running it pointless. */
    public boolean isRejected(EObject statement) {
        return !rejected.isEmpty() && rejected.contains(statement);
    }

    /** Fails if this reference, instance or call did not link. */
    public void requireLinked(EObject element) {
        if (!unlinked.isEmpty() && unlinked.containsKey(element)) {
            throw new StatementException(unlinked.get(element));
        }
    }

    /**
     * Reports what did not link and was not run either. In a branch that was not taken it does no harm yet, and so is
     * only a warning.
     */
    public void reportUnlinked(ProblemCollector report) {
        unlinked.forEach((element, problem) -> {
            if (!report.has(problem.location(), problem.code()) && !isWithin(element, this::isRejected)) {
                report.add(isWithin(element, Statements::isBranch) ? problem.asWarning() : problem);
            }
        });
    }

    void noteUse(Param param) {
        used.add(param);
    }

    public boolean isUsed(Param param) {
        return used.contains(param);
    }

    /** Notes a name that a faulty statement meant to declare, so that its uses are no further errors. */
    public void excuse(String name) {
        excused.add(name);
    }

    public boolean isExcused(String name) {
        return excused.contains(name);
    }

    public void reject(EObject statement) {
        rejected.add(statement);
    }

    public void addUnlinked(EObject element, Problem problem) {
        unlinked.put(element, problem);
    }

    private static boolean isWithin(@Nullable EObject element, Predicate<EObject> wanted) {
        return element != null && (wanted.test(element) || isWithin(element.eContainer(), wanted));
    }
}
