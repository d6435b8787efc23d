package org.cascadelang.lang.frontend.evaluation;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.cascadelang.lang.frontend.source.FileAccess;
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
public record EvaluationRequest(
        Path path,
        @Nullable String text,
        Map<String, String> overrides,
        FileAccess files,
        boolean honoursLock,
        Set<String> released,
        boolean allowsLibrary) {

    public EvaluationRequest {
        overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
        released = Set.copyOf(released);
    }

    /** Asks for a saved file. One that cannot be read gives a problem like any other. */
    public static EvaluationRequest of(Path path) {
        return new EvaluationRequest(path, null, Map.of(), FileAccess.DISK, true, Set.of(), false);
    }

    public static EvaluationRequest of(Path path, String text) {
        return new EvaluationRequest(path, text, Map.of(), FileAccess.DISK, true, Set.of(), false);
    }

    public EvaluationRequest withText(String edited) {
        return new EvaluationRequest(path, edited, overrides, files, honoursLock, released, allowsLibrary);
    }

    public EvaluationRequest withOverrides(Map<String, String> values) {
        return new EvaluationRequest(path, text, values, files, honoursLock, released, allowsLibrary);
    }

    public EvaluationRequest withFiles(FileAccess access) {
        return new EvaluationRequest(path, text, overrides, access, honoursLock, released, allowsLibrary);
    }

    public EvaluationRequest ignoringLock() {
        return new EvaluationRequest(path, text, overrides, files, false, released, allowsLibrary);
    }

    public EvaluationRequest releasing(Set<String> subsystems) {
        return new EvaluationRequest(path, text, overrides, files, honoursLock, subsystems, allowsLibrary);
    }

    public EvaluationRequest allowingLibrary() {
        return new EvaluationRequest(path, text, overrides, files, honoursLock, released, true);
    }
}
