package org.cascadelang.lang.internal.scoping;

import java.util.List;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;

/** Sets the cross-references of a file, half-typed or not, from their scopes. One that means nothing stays unset. */
public final class Linker {
    private static final IScopeProvider SCOPES = new CascadeScopeProvider();

    private Linker() {}

    /** Takes the files that this one imports itself. */
    public static LinkedFile link(SyntaxTree tree, List<CascadeFile> imports) {
        LinkedFile file = LinkedFile.attach(tree, SymbolTables.attach(tree.root(), imports));
        // An instance brings the arguments and the signals of its model into scope, so instances come first.
        link(file, Literals.INSTANCE__MODEL);
        link(file, Literals.ARGUMENT__PARAMETER);
        link(file, Literals.REFERENCE__TARGET);
        return file;
    }

    private static void link(LinkedFile file, EReference feature) {
        for (EObject element : file.tree().all(feature.getEContainingClass(), EObject.class)) {
            String name = file.tree().name(element);
            IEObjectDescription found = name.isEmpty()
                    ? null
                    : SCOPES.getScope(element, feature).getSingleElement(QualifiedName.create(name));
            element.eSet(feature, found == null ? null : found.getEObjectOrProxy());
            if (found != null && found.getEObjectOrProxy() instanceof Param param) {
                file.noteUse(param);
            }
        }
    }
}
