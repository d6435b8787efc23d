package org.cascadelang.lang.frontend.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads imports, data and locks. An editor supplies its own, which knows the unsaved buffers. */
@FunctionalInterface
public interface FileAccess {
    /** The size of the largest file that is read. */
    int MOST_BYTES = 100 * 1024 * 1024;

    /** Reads regular files within the size limit, so that a device or a pipe cannot stall the evaluation. */
    FileAccess DISK = path -> {
        if (Files.isSymbolicLink(path) && Files.notExists(path)) {
            // Not "no such file": a lock whose target is missing must not pass for no lock at all.
            throw new IOException("it is a link to " + Files.readSymbolicLink(path) + ", which does not exist");
        }
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        if (!file.isRegularFile()) {
            throw new IOException(file.isDirectory() ? "it is a folder" : "it is not a regular file");
        }
        if (file.size() > MOST_BYTES) {
            throw new IOException("it is larger than the limit of 100 MB for a file");
        }
        return Files.readAllBytes(path);
    };

    /**
     * Returns a file's content. For an unsaved buffer, that is its text in UTF-8.
     *
     * @throws NoSuchFileException if there is no such file
     */
    byte[] read(Path path) throws IOException;

    /** Returns whether both exist on the disk and are one file, under whatever names. */
    static boolean isSameFile(Path one, Path other) throws IOException {
        return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    }

    /** Returns why a file could not be read, as the end of a sentence. */
    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return String.valueOf(failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
    }
}
