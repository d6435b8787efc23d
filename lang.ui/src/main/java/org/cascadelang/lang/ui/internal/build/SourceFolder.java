package org.cascadelang.lang.ui.internal.build;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cascadelang.lang.ide.frontend.CodeSettings;
import org.cascadelang.lang.ide.frontend.GeneratedCode;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.WorkspaceRefresh;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;

/** The folder for controllers. Its path counts from a file's project, or outside the workspace from the file's folder. */
public final class SourceFolder {
    private SourceFolder() {}

    /** Returns the folder of a project, unless it is the project itself or lies outside it. */
    public static Optional<IFolder> of(IProject project) {
        IPath path = IPath.fromOSString(CodePreferences.of(Optional.of(project)).folder());
        return path.isAbsolute()
                        || path.segmentCount() == 0
                        || path.segment(0).startsWith("..")
                        || path.segment(0).equals(".")
                ? Optional.empty()
                : Optional.of(project.getFolder(path));
    }

    /**
     * Writes the controllers of a file, and lets the workspace know.
     *
     * @param replace whether those of another file with the same cascade name may go
     * @throws RefusedException if the file has no certificate. Nothing is changed then
     */
    public static GeneratedCode generate(SourceFile file, OpenDocument saved, boolean replace, BooleanSupplier giveUp) {
        Optional<IProject> project = file.resource().map(IFile::getProject);
        CodePreferences preferences = CodePreferences.of(project);
        Path folder = project.flatMap(SourceFolder::of)
                .map(IFolder::getLocation)
                .or(() -> project.map(IProject::getLocation)
                        .map(root -> root.toFile().toPath().resolve(preferences.folder()))
                        .map(IPath::fromPath))
                .map(location -> location.toFile().toPath())
                .orElseGet(() -> file.path().resolveSibling(preferences.folder()));
        CodeSettings settings = new CodeSettings(folder, preferences.target(), preferences.packageName(), replace);
        GeneratedCode generated = Tasks.await(() -> saved.snapshot().generate(settings), giveUp);
        WorkspaceRefresh.of(folder);
        return generated;
    }
}
