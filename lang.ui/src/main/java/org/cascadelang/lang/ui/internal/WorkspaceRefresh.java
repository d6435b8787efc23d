package org.cascadelang.lang.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Lets the workspace know of what was written behind its back. Not for the UI thread. */
public final class WorkspaceRefresh {
    private WorkspaceRefresh() {}

    /** Takes a file or a folder, which may be outside the workspace. */
    public static void of(Path written) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IResource[] resources = Files.isDirectory(written)
                ? root.findContainersForLocationURI(written.toUri())
                : root.findFilesForLocationURI(written.toUri());
        try {
            for (IResource resource : resources) {
                resource.refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        } catch (CoreException e) {
            CascadePlugin.log(e);
        }
    }
}
