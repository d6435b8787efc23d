package org.cascadelang.lang.internal.eval;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.cascadelang.lang.internal.source.FileAccess;
import org.jspecify.annotations.Nullable;

/**
 * What to evaluate.
 *
 * @param path the file, relative to which imports, data and the lock are found
 * @param text its text; null to read it through {@code files}
 * @param overrides expressions that replace the values of params, by name
 * @param honoursLock whether {@code FILE.lock} is read
 * @param released the subsystems whose pinned gains are dropped, and so need not fit the plant any more
 * @param allowsLibrary whether a file of only params and models is free of errors, though it has no network
 */
public record Request(
        Path path,
        @Nullable String text,
        Map<String, String> overrides,
        FileAccess files,
        boolean honoursLock,
        Set<String> released,
        boolean allowsLibrary) {

    public Request {
        overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
        released = Set.copyOf(released);
    }

    /** Asks for a saved file. One that cannot be read gives a problem like any other. */
    public static Request of(Path path) {
        return new Request(path, null, Map.of(), FileAccess.DISK, true, Set.of(), false);
    }

    public static Request of(Path path, String text) {
        return new Request(path, text, Map.of(), FileAccess.DISK, true, Set.of(), false);
    }

    public Request withOverrides(Map<String, String> values) {
        return new Request(path, text, values, files, honoursLock, released, allowsLibrary);
    }

    public Request withFiles(FileAccess access) {
        return new Request(path, text, overrides, access, honoursLock, released, allowsLibrary);
    }

    public Request ignoringLock() {
        return new Request(path, text, overrides, files, false, released, allowsLibrary);
    }

    public Request releasing(Set<String> subsystems) {
        return new Request(path, text, overrides, files, honoursLock, subsystems, allowsLibrary);
    }

    public Request allowingLibrary() {
        return new Request(path, text, overrides, files, honoursLock, released, true);
    }
}
