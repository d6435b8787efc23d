package org.cascadelang.lang.ide.internal.text;

import java.io.IOException;
import java.nio.file.Path;

/** Tells whether two paths lead to one file, as they may through a link. */
public final class RealPaths {
    private RealPaths() {}

    /** Returns the path without links. Of a file that does not exist yet, the folders that do are resolved. */
    public static Path of(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            Path whole = file.toAbsolutePath().normalize();
            Path folder = whole.getParent();
            return folder == null ? whole : of(folder).resolve(whole.getFileName());
        }
    }
}
