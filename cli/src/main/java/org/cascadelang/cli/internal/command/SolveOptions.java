package org.cascadelang.cli.internal.command;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that solves a file. */
final class SolveOptions extends SourceOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Give up on a file after this time, with the verdict undecided.")
    @Nullable
    Double seconds;

    OptionalDouble timeLimit() {
        if (seconds == null) {
            return OptionalDouble.empty();
        }
        if (!(seconds >= 0)) {
            throw CommandException.usage("--time-limit takes a number of seconds that is not negative.");
        }
        return OptionalDouble.of(seconds);
    }
}
