package org.cascadelang.lang.ide.internal.assist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cascadelang.lang.frontend.source.FilePaths;
import org.cascadelang.lang.ide.frontend.ElementKind;

/** The files that a string can name. */
final class FileSnippets {
    private FileSnippets() {}

    /** Lists a folder, given relative to a source: its folders, and its sources or else its other files. */
    static List<Snippet> in(Path source, String folder, boolean sources) {
        try (Stream<Path> entries = Files.list(FilePaths.resolve(source, folder + "."))) {
            return entries.filter(entry -> !entry.equals(source))
                    .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .filter(name ->
                            !name.startsWith(".") && (name.endsWith("/") || name.endsWith(".cascade") == sources))
                    .sorted()
                    .map(name -> new Snippet(name, ElementKind.FILE, "", "", name))
                    .toList();
        } catch (IOException | UncheckedIOException noSuchFolder) {
            return List.of();
        }
    }
}
