package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.terminal.Progress;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Monitor;
import org.cascadelang.generator.frontend.StagedFile;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that solves one file and makes something of the result. */
abstract class SingleFileCommand implements Callable<Integer> {
    final Terminal terminal;
    private final long start = System.nanoTime();

    @Parameters(index = "0", paramLabel = "FILE", description = "A .cascade file.")
    Path file = Path.of("");

    @Mixin
    SolveOptions options = new SolveOptions();

    SingleFileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does the work that follows the solving, in what is left of the time limit. */
    <T> T inTime(String activity, Function<Monitor, T> work) {
        OptionalDouble left = options.timeLimit().stream()
                .map(seconds -> seconds - (System.nanoTime() - start) / 1e9)
                .findFirst();
        try (Progress progress = new Progress(terminal, left)) {
            progress.begin(activity);
            return work.apply(progress.cancellingAtLimit());
        } catch (CancellationException outOfTime) {
            throw CommandException.outOfTime("The time limit came while " + activity + ", so nothing was written.");
        }
    }

    EvaluationRequest request() {
        return options.request(file);
    }

    FileOutcome solve(EvaluationRequest request, AnalysisDepth depth) {
        return new FileSolver(terminal, options).solve(request, depth);
    }

    static void requireNoInput(Path out, Evaluation evaluation) {
        try {
            if (evaluation.isInput(out)) {
                throw CommandException.usage("--out would overwrite " + out + ", which is an input.");
            }
        } catch (IOException failure) {
            throw CommandException.cannotWrite(out, failure);
        }
    }

    /** Replaces the file named by {@code --out}, unless a slip of the hand made that one of the inputs. */
    static void writeOut(Path out, Evaluation evaluation, StagedFile.Content content) {
        try {
            requireNoInput(out, evaluation);
            StagedFile.replace(out, content);
        } catch (IOException failure) {
            throw CommandException.cannotWrite(out, failure);
        } catch (UncheckedIOException failure) {
            throw CommandException.cannotWrite(out, Objects.requireNonNull(failure.getCause()));
        }
    }
}
