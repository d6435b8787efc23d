package org.cascadelang.lang.ui.internal.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.Markers;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;

/** Generates the controllers of each file again when it is saved, or an import, a data file or its lock changes. */
public final class Builder extends IncrementalProjectBuilder {
    static final String ID = CascadePlugin.ID + ".builder";
    static final String MARKER = CascadePlugin.ID + ".notGenerated";

    /** What each file was when it was last built. Empty after a restart, so that all are built then. */
    private final Map<IFile, Design> built = new HashMap<>();

    @Override
    protected IProject[] build(int kind, @Nullable Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        List<SourceFile> sources = sources();
        Map<IFile, Design> before = Map.copyOf(built);
        built.clear();
        Map<IFile, Design> designs = new LinkedHashMap<>();
        Set<IFile> changed = new HashSet<>();
        for (SourceFile source : sources) {
            IFile file = source.resource().orElseThrow();
            Design known = before.get(file);
            if (kind == FULL_BUILD || known == null || known.inputs().stream().anyMatch(this::hasChanged)) {
                known = Design.of(source);
                changed.add(file);
            }
            designs.put(file, known);
        }
        SubMonitor progress = SubMonitor.convert(monitor, designs.size());
        for (Map.Entry<IFile, Design> entry : designs.entrySet()) {
            Design design = entry.getValue();
            List<String> rivals = design.rivals(designs.values());
            if (changed.contains(entry.getKey()) || !rivals.equals(design.rivals(before.values()))) {
                progress.subTask(
                        "Generating the controllers of " + design.source().name());
                mark(entry.getKey(), design.generate(rivals, () -> monitor.isCanceled() || isInterrupted()));
            }
            progress.worked(1);
        }
        built.putAll(designs);
        return designs.values().stream()
                .flatMap(design -> design.inputs().stream())
                .map(IFile::getProject)
                .distinct()
                .toArray(IProject[]::new);
    }

    /** The generated classes stay: they may be the only certified ones. */
    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(MARKER, false, IResource.DEPTH_INFINITE);
    }

    /** Leaves out derived folders, into which other builders copy the sources. */
    private List<SourceFile> sources() throws CoreException {
        List<SourceFile> sources = new ArrayList<>();
        getProject()
                .accept(
                        resource -> {
                            if (resource.getType() == IResource.FILE
                                    && resource.getName().endsWith(".cascade")
                                    && !resource.isDerived()) {
                                SourceFile.of((IFile) resource.requestResource())
                                        .ifPresent(sources::add);
                            }
                            return !resource.isDerived();
                        },
                        IResource.NONE);
        return sources;
    }

    private boolean hasChanged(IFile input) {
        IResourceDelta changes = getDelta(input.getProject());
        if (changes == null) {
            return true;
        }
        IResourceDelta change = changes.findMember(input.getProjectRelativePath());
        return change != null
                && (change.getKind() != IResourceDelta.CHANGED || change.getFlags() != IResourceDelta.MARKERS);
    }

    private static void mark(IFile file, Optional<String> refusal) throws CoreException {
        file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
        if (refusal.isPresent()) {
            file.createMarker(
                    MARKER,
                    Map.of(IMarker.SEVERITY, IMarker.SEVERITY_ERROR, IMarker.MESSAGE, Markers.cut(refusal.get())));
        }
    }
}
