package org.cascadelang.lang.internal.xtext;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.Import;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.frontend.source.FilePaths;
import org.cascadelang.lang.internal.scoping.Linker;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;

/** Links a resource with the {@link Linker}. Its imports are loaded into its own set, and the validator reports faults. */
public class CascadeLinker implements ILinker {
    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {
        XtextResource resource = (XtextResource) model.eResource();
        SyntaxTree tree = SyntaxTree.of(ResourcePaths.pathOf(resource), resource.getParseResult());
        List<CascadeFile> imports = new ArrayList<>();
        for (Statement statement : tree.root().getStatements()) {
            if (statement instanceof Import line) {
                load(line, resource).ifPresent(imports::add);
            }
        }
        Linker.link(tree, imports);
    }

    private static Optional<CascadeFile> load(Import line, Resource from) {
        Optional<Path> file = ResourcePaths.fileOf(from);
        if (line.getPath() == null || from.getResourceSet() == null || file.isEmpty()) {
            return Optional.empty();
        }
        try {
            String uri = ResourcePaths.uriOf(FilePaths.resolve(file.get(), line.getPath()))
                    .toString();
            return rootOf(EcoreUtil2.getResource(from, uri));
        } catch (IOException reportedByTheValidator) {
            return Optional.empty();
        }
    }

    static Optional<CascadeFile> rootOf(@Nullable Resource resource) {
        return resource != null
                        && !resource.getContents().isEmpty()
                        && resource.getContents().get(0) instanceof CascadeFile file
                ? Optional.of(file)
                : Optional.empty();
    }
}
