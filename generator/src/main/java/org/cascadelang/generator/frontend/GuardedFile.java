package org.cascadelang.generator.frontend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;

/** Replaces a file only if it still is as it was read, so that of two writers at once, one hears that it came second. */
public final class GuardedFile {
    /** A writer holds its marker for one comparison and one rename. An older one is a killed process's. */
    private static final Duration ABANDONED = Duration.ofSeconds(10);

    private static final long POLL_MILLIS = 20;

    private GuardedFile() {}

    /**
     * Replaces a file by this text in UTF-8, in one step.
     *
     * @param expected its content when it was read; empty if there was no such file
     * @throws IOException also if another process has changed it since. It is then left as that one wrote it
     */
    public static void replace(Path file, Optional<byte[]> expected, String text) throws IOException {
        byte[] content = text.getBytes(UTF_8);
        Path real = Files.exists(file) ? file.toRealPath() : file;
        Path marker = real.resolveSibling("." + real.getFileName() + ".busy");
        try (StagedFile pending = StagedFile.stage(file, out -> out.write(content))) {
            pending.force();
            acquire(marker);
            try {
                byte[] found = Files.exists(file) ? Files.readAllBytes(file) : null;
                if (!Arrays.equals(found, expected.orElse(null)) && !Arrays.equals(found, content)) {
                    throw new FileSystemException(
                            file.toString(),
                            null,
                            "it was changed while this design ran, and is left with that change; try again");
                }
                pending.commit();
            } finally {
                Files.deleteIfExists(marker);
            }
        }
    }

    private static void acquire(Path marker) throws IOException {
        while (true) {
            try {
                Files.createFile(marker);
                return;
            } catch (FileAlreadyExistsException held) {
                awaitRelease(marker);
            }
        }
    }

    private static void awaitRelease(Path marker) throws IOException {
        try {
            Instant made =
                    Files.getLastModifiedTime(marker, LinkOption.NOFOLLOW_LINKS).toInstant();
            if (Duration.between(made, Instant.now()).abs().compareTo(ABANDONED) > 0) {
                Files.delete(marker);
            } else {
                Thread.sleep(POLL_MILLIS);
            }
        } catch (NoSuchFileException released) {
            // The next attempt can take it.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while another process wrote the file");
        }
    }
}
