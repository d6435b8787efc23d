package org.cascadelang.lang.internal.xtext;

import com.google.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.Import;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.FilePaths;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.jspecify.annotations.Nullable;

/** Offers the tables of {@link SymbolTables} as Xtext scopes. Imported files are loaded into the resource's own set. */
public class CascadeScopeProvider implements IScopeProvider {
    @Inject
    private IResourceScopeCache cache;

    @Override
    public IScope getScope(EObject context, EReference reference) {
        List<Map<String, Symbol>> tables = namesOf(context.eResource()).candidates(context);
        IScope scope = IScope.NULLSCOPE;
        for (int i = tables.size() - 1; i >= 0; i--) {
            scope = tables.get(i).isEmpty() ? scope : new TableScope(scope, tables.get(i));
        }
        return scope;
    }

    /** Returns the names of a parsed resource, which are kept until it changes. */
    public SymbolTables namesOf(Resource resource) {
        return cache.get(SymbolTables.class, resource, () -> {
            CascadeFile file = (CascadeFile) resource.getContents().get(0);
            List<CascadeFile> imports = new ArrayList<>();
            for (Statement statement : file.getStatements()) {
                CascadeFile imported = statement instanceof Import line ? load(line) : null;
                if (imported != null) {
                    imports.add(imported);
                }
            }
            return new SymbolTables(file, imports);
        });
    }

    private static @Nullable CascadeFile load(Import line) {
        Resource from = line.eResource();
        if (line.getPath() == null
                || from.getResourceSet() == null
                || !from.getURI().isFile()) {
            return null;
        }
        try {
            URI uri = URI.createFileURI(FilePaths.resolve(ResourcePaths.pathOf(from), line.getPath())
                    .toString());
            Resource resource = EcoreUtil2.getResource(from, uri.toString());
            return resource != null
                            && !resource.getContents().isEmpty()
                            && resource.getContents().get(0) instanceof CascadeFile file
                    ? file
                    : null;
        } catch (IOException reportedByTheValidator) {
            return null;
        }
    }

    private static final class TableScope extends AbstractScope {
        private final Map<String, Symbol> table;

        TableScope(IScope parent, Map<String, Symbol> table) {
            super(parent, false);
            this.table = table;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            return table.values().stream().map(TableScope::describe).toList();
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
            Symbol symbol = table.get(name.toString());
            return symbol == null ? List.of() : List.of(describe(symbol));
        }

        private static IEObjectDescription describe(Symbol symbol) {
            return EObjectDescription.create(symbol.getName(), symbol);
        }
    }
}
