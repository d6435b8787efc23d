package org.cascadelang.lang.ide.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.ide.internal.text.RealPaths;
import org.jspecify.annotations.Nullable;

/** Reads the files of one version of a document, and remembers how each stood on the disk. */
final class TrackedFileAccess implements FileAccess {
    private final FileAccess files;
    private final Map<Path, Optional<Stamp>> stamps = new ConcurrentHashMap<>();
    private final Set<Path> realPaths = ConcurrentHashMap.newKeySet();

    TrackedFileAccess(FileAccess files) {
        this.files = files;
    }

    @Override
    public byte[] read(Path path) throws IOException {
        // Noted before it is read, so that a change in between is not missed.
        stamps.computeIfAbsent(WorkspaceFiles.canonical(path), TrackedFileAccess::stamp);
        realPaths.add(RealPaths.of(path));
        return files.read(path);
    }

    boolean includes(Path file) {
        return realPaths.contains(RealPaths.of(file));
    }

    boolean changedOnDisk() {
        return stamps.entrySet().stream().anyMatch(read -> !stamp(read.getKey()).equals(read.getValue()));
    }

    private static Optional<Stamp> stamp(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(new Stamp(file.lastModifiedTime(), file.size(), file.fileKey()));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private record Stamp(
            FileTime modified, long size, @Nullable Object identity) {}
}
