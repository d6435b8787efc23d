package org.cascadelang.lang.frontend.source;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The file names in imports and loads. */
public final class FilePaths {
    private FilePaths() {}

    /**
     * Returns the file that another one names. Either kind of slash parts folders, so a file works on any system.
     *
     * @throws IOException with the reason, if the name cannot be that of a local file
     */
    public static Path resolve(Path from, String written) throws IOException {
        String name = written.replace('\\', '/');
        if (name.startsWith("//") || name.contains("://")) {
            throw new IOException("only local files are read, so copy it here first");
        }
        if (name.isBlank()) {
            throw new IOException("the name is empty");
        }
        try {
            return from.resolveSibling(name).normalize();
        } catch (InvalidPathException invalid) {
            throw new IOException("this system allows no such name, or its locale cannot spell it", invalid);
        }
    }
}
