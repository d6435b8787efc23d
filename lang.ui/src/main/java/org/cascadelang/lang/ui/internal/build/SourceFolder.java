package org.cascadelang.lang.ui.internal.build;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cascadelang.lang.ide.frontend.GeneratedCode;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Tasks;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** The folder {@code src-gen}: in the root of a file's project, or else beside the file. */
public final class SourceFolder {
    private static final String NAME = "src-gen";

    private SourceFolder() {}

    static IFolder of(IProject project) {
        return project.getFolder(NAME);
    }

    /**
     * Writes the controllers of a file, and lets the workspace know.
     *
     * @throws Refusal if the file has no certificate. Nothing is changed then
     */
    public static GeneratedCode generate(SourceFile file, OpenDocument saved, BooleanSupplier giveUp) {
        Optional<IFolder> folder = file.resource().map(resource -> of(resource.getProject()));
        Path path = folder.map(IFolder::getLocation)
                .map(location -> location.toFile().toPath())
                .orElse(file.path().resolveSibling(NAME));
        GeneratedCode generated = Tasks.await(() -> saved.snapshot().generate(path), giveUp);
        try {
            if (folder.isPresent()) {
                folder.get().refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        } catch (CoreException e) {
            CascadePlugin.log(e);
        }
        return generated;
    }
}
