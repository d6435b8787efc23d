package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import org.cascadelang.generator.frontend.FileErrors;

/** Ends a command for a cause that has no place in a source file. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final int status;

    CommandException(String code, String message) {
        this(code, message, ExitStatus.INVALID);
    }

    private CommandException(String code, String message, int status) {
        super(message);
        this.code = code;
        this.status = status;
    }

    static CommandException outOfTime(String message) {
        return new CommandException("time-limit", message, ExitStatus.NOT_CERTIFIED);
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

    int status() {
        return status;
    }

    String code() {
        return code;
    }
}
