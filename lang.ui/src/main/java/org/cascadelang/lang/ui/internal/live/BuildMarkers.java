package org.cascadelang.lang.ui.internal.live;

import java.util.Map;
import java.util.Optional;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.Markers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;

/**
 * The builder's word that a file's controllers were not generated. Where its reason is a problem of the file, an open
 * editor lists that already, so for that time the marker is kept under a type that the Problems view does not show.
 */
public final class BuildMarkers {
    private static final String SHOWN = CascadePlugin.ID + ".notGenerated";
    private static final String HIDDEN = CascadePlugin.ID + ".notGeneratedHidden";
    private static final String REPEATS_PROBLEM = "repeatsProblem";

    private BuildMarkers() {}

    /**
     * Why nothing was generated.
     *
     * @param line counted from 1
     * @param repeatsProblem whether an editor marks the same cause
     */
    public record Reason(String message, int line, boolean repeatsProblem) {}

    public static void set(IFile file, Optional<Reason> refusal) throws CoreException {
        change(file, monitor -> {
            clear(file);
            if (refusal.isPresent()) {
                Reason reason = refusal.get();
                file.createMarker(
                        reason.repeatsProblem() && LiveText.of(file).isPresent() ? HIDDEN : SHOWN,
                        Map.of(
                                IMarker.SEVERITY,
                                IMarker.SEVERITY_ERROR,
                                IMarker.MESSAGE,
                                Markers.cut(reason.message()),
                                IMarker.LINE_NUMBER,
                                reason.line(),
                                REPEATS_PROBLEM,
                                reason.repeatsProblem()));
            }
        });
    }

    public static void clear(IResource resource) throws CoreException {
        resource.deleteMarkers(SHOWN, false, IResource.DEPTH_INFINITE);
        resource.deleteMarkers(HIDDEN, false, IResource.DEPTH_INFINITE);
    }

    /** Hides or shows the marker of a file whose editor has opened or closed. */
    static void update(IFile file) throws CoreException {
        boolean open = LiveText.of(file).isPresent();
        for (IMarker marker : file.findMarkers(open ? SHOWN : HIDDEN, false, IResource.DEPTH_ZERO)) {
            if (marker.getAttribute(REPEATS_PROBLEM, false)) {
                file.createMarker(open ? HIDDEN : SHOWN, marker.getAttributes());
                marker.delete();
            }
        }
    }

    private static void change(IFile file, ICoreRunnable change) throws CoreException {
        file.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
    }
}
