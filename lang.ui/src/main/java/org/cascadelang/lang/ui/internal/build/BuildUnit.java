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
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Token;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.live.BuildMarkers;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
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
        return headerSpan(version)
                .map(name -> version.text().substring(name.offset(), name.end()).toLowerCase(Locale.ROOT))
                .orElse("");
    }

    private static Optional<Span> headerSpan(Snapshot version) {
        return version.tokens().stream()
                .filter(token -> token.kind() == ElementKind.CASCADE)
                .map(Token::span)
                .findFirst();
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
    Optional<BuildMarkers.Reason> generate(List<String> rivals, BooleanSupplier giveUp) {
        try {
            return library ? Optional.empty() : source.withSaved(saved -> generate(saved, rivals, giveUp));
        } catch (RefusedException unreadable) {
            return Optional.of(new BuildMarkers.Reason(String.valueOf(unreadable.getMessage()), 1, false));
        }
    }

    private Optional<BuildMarkers.Reason> generate(OpenDocument saved, List<String> rivals, BooleanSupplier giveUp) {
        if (!rivals.isEmpty()) {
            return Optional.of(onHeader(
                    saved.snapshot(),
                    "Nothing was generated: the cascade has the same name as that in " + String.join(" and ", rivals)
                            + ", so their controllers would overwrite each other. Rename one."));
        }
        try {
            SourceFolder.generate(source, saved, false, giveUp);
            return Optional.empty();
        } catch (RefusedException refusal) {
            Snapshot version = saved.snapshot();
            String message = String.valueOf(refusal.getMessage());
            return version.problems().stream()
                    .filter(problem -> problem.severity() == Severity.ERROR)
                    .findFirst()
                    .map(cause -> new BuildMarkers.Reason(message, line(version, cause.span()), true))
                    .or(() -> Optional.of(onHeader(version, message)));
        }
    }

    private static BuildMarkers.Reason onHeader(Snapshot version, String message) {
        return new BuildMarkers.Reason(
                message, headerSpan(version).map(span -> line(version, span)).orElse(1), false);
    }

    private static int line(Snapshot version, Span span) {
        return DocumentLines.of(version.text()).at(span.offset()) + 1;
    }
}
