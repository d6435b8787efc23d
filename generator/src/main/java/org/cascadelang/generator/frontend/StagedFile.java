package org.cascadelang.generator.frontend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The new content of a file, held beside it until {@link #commit()} swaps it in. Whenever the process dies, the file
 * has either its old content or all of the new. Closing without a commit discards the new content.
 */
public final class StagedFile implements Closeable {
    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        /** Writes to the stream, and leaves it open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Changes several files. */
    @FunctionalInterface
    public interface Commits {
        /** Commits or removes each of them. */
        void run() throws IOException;
    }

    private static final Set<Path> PENDING = ConcurrentHashMap.newKeySet();
    private static final Pattern STAGED_NAME = Pattern.compile("\\.cascade-(?:(\\d{1,18})-)?\\p{XDigit}{1,16}\\.tmp");

    /** Held while several files change together, so that an ending process discards none of them halfway. */
    private static final Object COMMITTING = new Object();

    private static boolean ending;

    private final Path target;
    private final Path staged;

    private StagedFile(Path target) {
        this.target = target;
        staged = target.resolveSibling(".cascade-" + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Replaces a file by this text in UTF-8, creating its folder if need be. */
    public static void replace(Path file, String text) throws IOException {
        replace(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Replaces a file, creating its folder if need be. The content is on the disk before it takes the file's name. */
    public static void replace(Path file, Content content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
            write(Files.newOutputStream(file), content);
            return;
        }
        try (StagedFile pending = stage(file, content)) {
            pending.force();
            pending.commit();
        }
    }

    /** Writes the content beside the file, or beside what it links to. */
    public static StagedFile stage(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        StagedFile pending = new StagedFile(exists ? file.toRealPath() : file.toAbsolutePath());
        Path folder = pending.target.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        PENDING.add(pending.staged);
        try {
            write(Files.newOutputStream(pending.staged, CREATE_NEW, WRITE), content);
            if (exists) {
                pending.copyPermissions();
            }
        } catch (IOException | RuntimeException | Error failure) {
            pending.close();
            throw failure;
        }
        return pending;
    }

    private static void write(OutputStream stream, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(stream)) {
            content.writeTo(out);
        }
    }

    private void copyPermissions() throws IOException {
        if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(target));
        }
    }

    /** Waits until the new content is on the disk. */
    void force() throws IOException {
        try (FileChannel channel = FileChannel.open(staged, WRITE)) {
            channel.force(true);
        }
    }

    /** Gives the new content the file's name. */
    public void commit() throws IOException {
        Files.move(staged, target, ATOMIC_MOVE);
    }

    /** Removes the old content ahead of the commit. A link to the file stays. */
    public void removeOld() throws IOException {
        Files.deleteIfExists(target);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(staged);
        PENDING.remove(staged);
    }

    /** Runs commits that belong together. A signal that ends the process meanwhile waits for the last of them. */
    public static void commitTogether(Commits commits) throws IOException {
        Thread waiting = new Thread(StagedFile::discardAll);
        boolean hooked = unlessEnding(() -> Runtime.getRuntime().addShutdownHook(waiting));
        try {
            synchronized (COMMITTING) {
                if (ending || !hooked) {
                    throw new InterruptedIOException("the process is ending");
                }
                commits.run();
            }
        } finally {
            unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(waiting));
        }
    }

    private static boolean unlessEnding(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
            return true;
        } catch (IllegalStateException shuttingDown) {
            return false;
        }
    }

    /** Discards all content that is not committed, for a process that is about to end. */
    public static void discardAll() {
        synchronized (COMMITTING) {
            ending = true;
            PENDING.forEach(staged -> staged.toFile().delete());
        }
    }

    /** Removes the content that processes which were killed have left in a folder. */
    public static void removeAbandoned(Path folder) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, ".cascade-*.tmp")) {
            for (Path entry : entries) {
                Matcher name = STAGED_NAME.matcher(entry.getFileName().toString());
                if (name.matches() && !isInUse(entry, name.group(1))) {
                    Files.deleteIfExists(entry);
                }
            }
        }
    }

    private static boolean isInUse(Path staged, @Nullable String process) {
        if (process == null) {
            return false;
        }
        long pid = Long.parseLong(process);
        // In containers, every run may have the same number.
        return pid == ProcessHandle.current().pid()
                ? PENDING.stream().anyMatch(pending -> pending.endsWith(staged.getFileName()))
                : ProcessHandle.of(pid).isPresent();
    }
}
