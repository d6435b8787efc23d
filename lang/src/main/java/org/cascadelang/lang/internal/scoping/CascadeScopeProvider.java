package org.cascadelang.lang.internal.scoping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;

/** Gives the scope of each cross-reference, from the {@link SymbolTables} of its file. */
public class CascadeScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        return new TableScope(SymbolTables.of(context).candidates(context));
    }

    /** One scope for all tables, and not a chain of them, since a family of subsystems may have thousands. */
    private static final class TableScope extends AbstractScope {
        private final List<Map<String, Symbol>> tables;

        TableScope(List<Map<String, Symbol>> tables) {
            super(IScope.NULLSCOPE, false);
            this.tables = tables;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            Map<String, Symbol> visible = new LinkedHashMap<>();
            tables.forEach(table -> table.forEach(visible::putIfAbsent));
            return visible.values().stream().map(TableScope::describe).toList();
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
            Symbol symbol = SymbolTables.find(tables, name.toString());
            return symbol == null ? List.of() : List.of(describe(symbol));
        }

        private static IEObjectDescription describe(Symbol symbol) {
            return EObjectDescription.create(QualifiedName.create(symbol.getName()), symbol);
        }
    }
}
