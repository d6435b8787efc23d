package org.cascadelang.lang.ui.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Severity;
import org.cascadelang.lang.ide.frontend.EditorProblem;
import org.cascadelang.lang.ide.frontend.QuickFix;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.Markers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Shows the problems of a workspace file as markers: in the editor, the Problems view and the Project Explorer. */
public final class ProblemMarkers implements ProblemMarks {
    private static final String TYPE = CascadePlugin.ID + ".problem";
    private static final String FIXABLE = "fixable";

    private final IFile file;
    private final List<IMarker> markers = new ArrayList<>();
    private @Nullable String shownText;
    private List<EditorProblem> shown = List.of();
    private volatile boolean closed;

    ProblemMarkers(IFile file) {
        this.file = file;
    }

    /** Returns the remedies of a marker's problem. */
    public static List<QuickFix> fixes(Snapshot version, IMarker marker) {
        Span marked =
                Span.between(marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0));
        String message = marker.getAttribute(IMarker.MESSAGE, "");
        return version.fixes(marked).stream()
                .filter(fix -> fix.problem().map(ProblemMarkers::message).equals(Optional.of(message)))
                .toList();
    }

    @Override
    public synchronized void show(Snapshot checked) {
        List<EditorProblem> problems = checked.problems();
        // An edit may have moved or removed a mark even though the problems are as they were.
        boolean unchanged = shownText != null && (problems.isEmpty() || shownText.equals(checked.text()));
        if (closed || (unchanged && problems.equals(shown))) {
            return;
        }
        shownText = checked.text();
        shown = problems;
        DocumentLines lines = DocumentLines.of(checked.text());
        List<Map<String, Object>> attributes = problems.stream()
                .map(problem -> attributes(problem, checked, lines))
                .toList();
        change(monitor -> {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            BuildMarkers.update(file);
            markers.clear();
            for (Map<String, Object> each : attributes) {
                markers.add(file.createMarker(TYPE, each));
            }
        });
    }

    @Override
    public void close() {
        closed = true;
        if (PlatformUI.getWorkbench().isClosing()) {
            // The builder's marker outlives the session, and the editor may not come back.
            change(monitor -> BuildMarkers.update(file));
        } else {
            Job.createSystem("Removing Cascade markers", (ICoreRunnable) monitor -> removeOwn())
                    .schedule();
        }
    }

    /** The file may be open again by now, with markers of its own. */
    private synchronized void removeOwn() {
        change(monitor -> {
            file.getWorkspace().deleteMarkers(markers.toArray(IMarker[]::new));
            BuildMarkers.update(file);
        });
    }

    private void change(ICoreRunnable change) {
        try {
            file.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            if (file.isAccessible()) {
                CascadePlugin.log(e);
            }
        }
    }

    private static Map<String, Object> attributes(EditorProblem problem, Snapshot checked, DocumentLines lines) {
        Span span = ProblemMarks.visible(problem, checked.text());
        boolean fixable = checked.fixes(problem.span()).stream()
                .anyMatch(fix -> fix.problem().equals(Optional.of(problem)));
        return Map.of(
                IMarker.SEVERITY,
                severity(problem.severity()),
                IMarker.MESSAGE,
                message(problem),
                IMarker.CHAR_START,
                span.offset(),
                IMarker.CHAR_END,
                span.end(),
                IMarker.LINE_NUMBER,
                lines.at(span.offset()) + 1,
                FIXABLE,
                fixable);
    }

    static String message(EditorProblem problem) {
        return Markers.cut(problem.message()) + " [" + problem.code() + "]";
    }

    private static int severity(Severity severity) {
        return switch (severity) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case INFO -> IMarker.SEVERITY_INFO;
        };
    }
}
