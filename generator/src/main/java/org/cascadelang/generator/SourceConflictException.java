package org.cascadelang.generator;

import java.io.IOException;
import java.nio.file.Path;

/** The folder holds the controllers of another file, whose network has the same name. Nothing was changed. */
public final class SourceConflictException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String otherSource;

    SourceConflictException(Path folder, String network, Path otherSource) {
        super(folder + " holds the controllers of " + otherSource + ", whose network is also called " + network
                + ". Rename one of the two, or choose another folder or package.");
        this.otherSource = otherSource.toString();
    }

    /** Returns the file from which the controllers in the folder were generated. */
    public Path otherSource() {
        return Path.of(otherSource);
    }
}
