package org.cascadelang.lang.ide.frontend;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** A single file that can be made from a design. */
public enum OutputKind {
    /** The response to a step, as a table. */
    SIMULATION("simulation", ".csv"),
    /** What the next owner needs in order to append to the last subsystem. */
    HANDOFF("handoff", ".handoff.json"),
    /** What the previous owner needs back. */
    REPLY("reply", ".reply.json"),
    /** A script that builds the plant, the controllers and the closed loop. */
    MATLAB("matlab", "_model.m"),
    /** A module that builds the same for python-control. */
    PYTHON("python", "_model.py");

    private final String keyword;
    private final String suffix;

    OutputKind(String keyword, String suffix) {
        this.keyword = keyword;
        this.suffix = suffix;
    }

    /** Returns the kind that has this keyword. */
    public static Optional<OutputKind> of(String keyword) {
        return Arrays.stream(values())
                .filter(kind -> kind.keyword.equals(keyword))
                .findFirst();
    }

    /** Returns the file to propose for a source. A script's name must be one that its language can call. */
    public Path beside(Path source) {
        String stem = String.valueOf(source.getFileName()).replaceFirst("\\.cascade$", "");
        boolean script = this == MATLAB || this == PYTHON;
        return source.resolveSibling(
                (script ? stem.replaceAll("\\W", "_").replaceFirst("^(?=[\\d_])", "n") : stem) + suffix);
    }
}
