package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import org.cascadelang.generator.frontend.FileErrors;

/** Ends a command with status 2, for a cause that has no place in a source file. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    CommandException(String code, String message) {
        super(message);
        this.code = code;
    }

    static CommandException usage(String message) {
        return new CommandException("usage", message);
    }

    /** Passes on an exception whose message is meant for users. */
    static CommandException because(String code, Exception cause) {
        return new CommandException(code, String.valueOf(cause.getMessage()));
    }

    static CommandException cannotWrite(Path file, IOException failure) {
        return new CommandException("cannot-write", "cannot write " + file + ": " + FileErrors.reason(failure));
    }

    String code() {
        return code;
    }
}
