package org.cascadelang.lang.internal.scoping;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.StatementException;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** One parsed file with its references linked, and what was found wrong with it before any evaluation. */
public final class LinkedFile {
    private final SyntaxTree tree;
    private final SymbolTables names;
    private final Set<EObject> rejected = new HashSet<>();
    private final Map<EObject, Problem> unlinked = new LinkedHashMap<>();

    LinkedFile(SyntaxTree tree, List<CascadeFile> imports) {
        this.tree = tree;
        this.names = new SymbolTables(tree.root(), imports);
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

    void reject(EObject statement) {
        rejected.add(statement);
    }

    void addUnlinked(EObject element, Problem problem) {
        unlinked.put(element, problem);
    }

    private static boolean isWithin(@Nullable EObject element, Predicate<EObject> wanted) {
        return element != null && (wanted.test(element) || isWithin(element.eContainer(), wanted));
    }
}
