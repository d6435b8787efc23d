package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The files of a command that takes several. */
final class SourceFiles {
    /** Handles one file, and returns its status. */
    @FunctionalInterface
    interface Job {
        int run(String asGiven, Path file) throws IOException;
    }

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .cascade file.")
    List<Path> files = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    /** Runs the job on every file, and returns the highest status. */
    int forEach(Job job) throws IOException {
        // A Path drops doubled slashes, and the JSON repeats each name as it was given.
        List<String> given = command.positionalParameters().get(0).originalStringValues();
        int status = ExitStatus.DONE;
        for (int i = 0; i < files.size(); i++) {
            status = Math.max(status, job.run(given.get(i), files.get(i)));
        }
        return status;
    }
}
