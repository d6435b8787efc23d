package org.cascadelang.lang.ide.internal.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.internal.text.RealPaths;

/** The files that an editor works with: its open documents before what is on the disk. */
final class WorkspaceFiles implements FileAccess {
    private static final Set<String> BUILD_FOLDERS = Set.of("target", "node_modules");

    private final List<LiveDocument> documents;
    private final Map<Path, Supplier<String>> unsavedData = new ConcurrentHashMap<>();
    private volatile List<Path> folders = List.of();

    WorkspaceFiles(List<LiveDocument> documents) {
        this.documents = documents;
    }

    static Path canonical(Path file) {
        return file.toAbsolutePath().normalize();
    }

    void setFolders(List<Path> roots) {
        folders = roots.stream().map(WorkspaceFiles::canonical).toList();
    }

    void setUnsaved(Path file, Optional<Supplier<String>> text) {
        unsavedData.compute(RealPaths.of(file), (path, before) -> text.orElse(null));
    }

    /** Returns where a text that was never saved is taken to be, so that it can import and load. */
    Path untitled() {
        return canonical(folders.stream().findFirst().orElse(Path.of("")).resolve("(untitled)"));
    }

    @Override
    public byte[] read(Path path) throws IOException {
        Path file = RealPaths.of(path);
        for (LiveDocument document : documents) {
            if (document.realPath().equals(Optional.of(file))) {
                return document.snapshot().text().getBytes(StandardCharsets.UTF_8);
            }
        }
        Supplier<String> unsaved = unsavedData.get(file);
        return unsaved == null ? FileAccess.DISK.read(path) : unsaved.get().getBytes(StandardCharsets.UTF_8);
    }

    /** Returns the sources that might import a file: those open, beside it, or in the workspace's folders. */
    Set<Path> sourcesNear(Path file) {
        Set<Path> sources = new TreeSet<>();
        Optional.ofNullable(file.getParent()).ifPresent(folder -> collect(folder, 1, sources));
        folders.forEach(folder -> collect(folder, Integer.MAX_VALUE, sources));
        // The open ones come first, so that each keeps the path by which the editor knows it.
        Set<Path> all = new LinkedHashSet<>();
        documents.forEach(document -> document.file().ifPresent(all::add));
        all.addAll(sources);
        return all;
    }

    private static void collect(Path root, int depth, Set<Path> sources) {
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    String name = String.valueOf(folder.getFileName());
                    boolean skipped = !folder.equals(root) && (name.startsWith(".") || BUILD_FOLDERS.contains(name));
                    return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.toString().endsWith(".cascade")) {
                        sources.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new RefusedException("Cannot search " + root + ": " + FileAccess.reason(e) + ".", e);
        }
    }
}
