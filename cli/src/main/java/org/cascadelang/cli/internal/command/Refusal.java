package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import org.cascadelang.generator.internal.files.FileErrors;

/** Ends a command with status 2, for a cause that has no place in a source file. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    Refusal(String code, String message) {
        super(message);
        this.code = code;
    }

    static Refusal usage(String message) {
        return new Refusal("usage", message);
    }

    /** Passes on an exception whose message is meant for users. */
    static Refusal because(String code, Exception cause) {
        return new Refusal(code, String.valueOf(cause.getMessage()));
    }

    static Refusal cannotWrite(Path file, IOException failure) {
        return new Refusal("cannot-write", "cannot write " + file + ": " + FileErrors.reason(failure));
    }

    String code() {
        return code;
    }
}
