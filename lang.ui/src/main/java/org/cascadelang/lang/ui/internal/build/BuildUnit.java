package org.cascadelang.lang.ui.internal.build;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.cascadelang.core.Severity;
import org.cascadelang.lang.ide.frontend.DocumentStatus;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;

/**
 * What the builder needs to know about a saved file before it solves it.
 *
 * @param library whether it is a sound file of only params and models
 * @param name that of the header, in lower case like the package. Empty for a library, or if there is none
 * @param inputs the file, and what it imports, loads or is locked by, whether or not that exists
 */
record BuildUnit(SourceFile source, boolean library, String name, Set<IFile> inputs) {
    static BuildUnit of(SourceFile source) {
        Set<IFile> inputs = new HashSet<>(Set.of(source.resource().orElseThrow()));
        try {
            return source.withSaved(saved -> {
                Snapshot version = saved.snapshot();
                IWorkspaceRoot workspace = ResourcesPlugin.getWorkspace().getRoot();
                version.dependencies()
                        .forEach(path -> Collections.addAll(inputs, workspace.findFilesForLocationURI(path.toUri())));
                return isLibrary(version)
                        ? new BuildUnit(source, true, "", inputs)
                        : new BuildUnit(source, false, header(version), inputs);
            });
        } catch (RefusedException unreadable) {
            return new BuildUnit(source, false, "", inputs);
        }
    }

    private static boolean isLibrary(Snapshot version) {
        DocumentStatus status = version.status();
        return status.verdict().isEmpty()
                && !status.solving()
                && version.problems().stream().noneMatch(problem -> problem.severity() == Severity.ERROR);
    }

    private static String header(Snapshot version) {
        return version.tokens().stream()
                .filter(token -> token.kind() == ElementKind.CASCADE)
                .map(name -> version.text()
                        .substring(name.span().offset(), name.span().end())
                        .toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse("");
    }

    IFile file() {
        return source.resource().orElseThrow();
    }

    /** Returns the other files that would write into the same package. */
    List<String> rivals(Collection<BuildUnit> all) {
        return all.stream()
                .filter(other -> !name.isEmpty() && name.equals(other.name) && !source.equals(other.source))
                .map(other -> other.file().getProjectRelativePath().toString())
                .sorted()
                .toList();
    }

    /** Writes the controllers, or returns why not. */
    Optional<String> generate(List<String> rivals, BooleanSupplier giveUp) {
        if (!rivals.isEmpty()) {
            return Optional.of("Nothing was generated: the cascade has the same name as that in "
                    + String.join(" and ", rivals) + ", so their classes would overwrite each other. Rename one.");
        }
        try {
            if (!library) {
                source.withSaved(saved -> SourceFolder.generate(source, saved, giveUp));
            }
            return Optional.empty();
        } catch (RefusedException refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }
}
