package org.cascadelang.lang.ui.internal.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.live.BuildMarkers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceVisitor;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Generates the controllers of each file again when it is saved, or an import, a data file or its lock changes. */
public final class Builder extends IncrementalProjectBuilder {
    static final String ID = CascadePlugin.ID + ".builder";

    /** What each file was at the last build. Empty after a restart or a cancelled build, so that all are built then. */
    private Map<IFile, BuildUnit> built = Map.of();

    private @Nullable CodePreferences builtWith;

    @Override
    protected IProject[] build(int kind, @Nullable Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        CodePreferences settings = CodePreferences.of(Optional.of(getProject()));
        Map<IFile, BuildUnit> before =
                kind == FULL_BUILD || wasSourceFolderDeleted() || !settings.equals(builtWith) ? Map.of() : built;
        builtWith = settings;
        built = Map.of();
        Map<IFile, BuildUnit> designs = new LinkedHashMap<>();
        Set<IFile> changed = new HashSet<>();
        for (SourceFile source : sources()) {
            IFile file = source.resource().orElseThrow();
            BuildUnit design = before.get(file);
            if (design == null || design.inputs().stream().anyMatch(this::hasChanged)) {
                design = BuildUnit.of(source);
                changed.add(file);
            }
            designs.put(file, design);
        }
        for (BuildUnit design : designs.values()) {
            List<String> rivals = design.rivals(designs.values());
            if (changed.contains(design.file()) || !rivals.equals(design.rivals(before.values()))) {
                monitor.subTask(
                        "Generating the controllers of " + design.source().name());
                BuildMarkers.set(design.file(), design.generate(rivals, () -> monitor.isCanceled() || isInterrupted()));
            }
        }
        built = designs;
        return projectsRead(designs.values());
    }

    /** Has each project that generates on save look at its preferences again. */
    static void runSoon() {
        Job.createSystem("Applying the Cascade preferences", (ICoreRunnable) monitor -> {
                    for (IProject project :
                            ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                        if (project.isOpen() && Nature.isOn(project)) {
                            project.touch(monitor);
                        }
                    }
                })
                .schedule();
    }

    /** Eclipse calls the builder when one of these changes, too. */
    private static IProject[] projectsRead(Collection<BuildUnit> designs) {
        return designs.stream()
                .flatMap(design -> design.inputs().stream())
                .map(IFile::getProject)
                .distinct()
                .toArray(IProject[]::new);
    }

    private boolean wasSourceFolderDeleted() {
        return SourceFolder.of(getProject())
                .filter(folder -> !folder.exists() && hasChanged(folder))
                .isPresent();
    }

    /** The generated classes stay: they may be the only certified ones. */
    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        BuildMarkers.clear(getProject());
    }

    /** Leaves out derived folders, into which other builders copy the sources. */
    private List<SourceFile> sources() throws CoreException {
        List<SourceFile> sources = new ArrayList<>();
        IResourceVisitor collect = resource -> {
            if (resource instanceof IFile file && file.getName().endsWith(".cascade") && !file.isDerived()) {
                SourceFile.of(file).ifPresent(sources::add);
            }
            return !resource.isDerived();
        };
        getProject().accept(collect);
        return sources;
    }

    private boolean hasChanged(IResource input) {
        IResourceDelta changes = getDelta(input.getProject());
        if (changes == null) {
            return true;
        }
        IResourceDelta change = changes.findMember(input.getProjectRelativePath());
        return change != null
                && (change.getKind() != IResourceDelta.CHANGED || change.getFlags() != IResourceDelta.MARKERS);
    }
}
