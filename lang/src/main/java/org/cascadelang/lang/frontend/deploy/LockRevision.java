package org.cascadelang.lang.frontend.deploy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.internal.deploy.DeployFileException;
import org.cascadelang.lang.internal.deploy.LockFile;

/** A source file's lock as it is before a design that is to replace it. Read it before the design starts. */
public final class LockRevision {
    private final Path path;
    private final Optional<byte[]> content;
    private final Optional<LockFile> lock;

    private LockRevision(Path path, Optional<byte[]> content) {
        this.path = path;
        this.content = content;
        lock = content.flatMap(LockRevision::parsed);
    }

    /** Reads the lock of a source file. One that is unusable counts as absent here, since evaluating reports it. */
    public static LockRevision of(Path source) {
        Path path = LockFile.pathFor(source);
        try {
            return new LockRevision(path, Optional.of(FileAccess.DISK.read(path)));
        } catch (IOException absentOrUnreadable) {
            return new LockRevision(path, Optional.empty());
        }
    }

    private static Optional<LockFile> parsed(byte[] content) {
        try {
            return Optional.of(LockFile.parse(Encoding.decode(content)));
        } catch (DeployFileException unusable) {
            return Optional.empty();
        }
    }

    /** Returns where the lock is. */
    public Path path() {
        return path;
    }

    /** Returns the bytes that were read. The new lock may replace only these, or it would undo another's work. */
    public Optional<byte[]> content() {
        return content.map(byte[]::clone);
    }

    /** Only a usable lock may be left out of an evaluation: any other must be reported, and not overwritten. */
    public boolean isUsable() {
        return lock.isPresent();
    }

    /** Returns what pinning a certified result would change. */
    public LockChanges changes(Result certified) {
        Lock before =
                lock.map(old -> old.match(certified.network(), Set.of()).lock()).orElse(Lock.NONE);
        return LockChanges.between(before, lock.map(LockFile::subsystems).orElse(List.of()), certified);
    }

    /** Returns the text of the lock that pins a certified result. */
    public String text(Result certified) {
        return LockFile.text(certified);
    }
}
