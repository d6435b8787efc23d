package org.cascadelang.lang.internal.source;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.FilePaths;
import org.cascadelang.lang.frontend.source.Location;

/** Reads the files that one evaluation needs, and remembers which those were. */
public final class InputFiles {
    private final FileAccess access;
    private final Set<Path> dependencies = new LinkedHashSet<>();

    public InputFiles(FileAccess access) {
        this.access = access;
    }

    public Set<Path> dependencies() {
        return Collections.unmodifiableSet(dependencies);
    }

    public byte[] read(Path path) throws IOException {
        dependencies.add(path.toAbsolutePath().normalize());
        return access.read(path);
    }

    /** Returns the path that a name at this place stands for, or fails there. */
    public static Path resolve(String written, Location place) {
        try {
            return FilePaths.resolve(place.file().path(), written);
        } catch (IOException failure) {
            throw unreadable(written, place, failure);
        }
    }

    /** Reads the file that is named at this place, or fails there. */
    public byte[] read(String written, Location place) {
        try {
            return read(resolve(written, place));
        } catch (IOException failure) {
            throw unreadable(written, place, failure);
        }
    }

    private static StatementException unreadable(String written, Location place, IOException failure) {
        String hint = failure instanceof NoSuchFileException
                ? " (a name is taken relative to the folder of " + place.file().name() + ")"
                : "";
        return new StatementException(ProblemCode.UNREADABLE_FILE.error(
                place, "cannot read \"" + written + "\": " + FileAccess.reason(failure) + hint));
    }
}
