package org.cascadelang.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cascadelang.cli.internal.output.Diagnostics;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.output.PlantJson;
import org.cascadelang.cli.internal.terminal.Progress;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.generator.ModelFormat;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print the evaluated plant as JSON, or the certified loop for MATLAB or Python.")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    SourceFiles files = new SourceFiles();

    @Mixin
    SolveOptions options = new SolveOptions();

    @Option(names = "--json", description = "Give diagnostics only in the JSON, and not on standard error too.")
    boolean onlyJson;

    @Option(
            names = "--to",
            paramLabel = "TOOL",
            description =
                    "matlab or python: solve one file, and print its plant, controllers and closed loop as state-space objects.")
    @Nullable
    String tool;

    @Option(
            names = "--out",
            paramLabel = "F",
            description = "With --to, write to this file instead of standard output.")
    @Nullable
    Path out;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (tool == null) {
            if (out != null) {
                throw CommandException.usage("--out needs --to; the JSON goes to standard output.");
            }
            if (options.timeLimit().isPresent()) {
                throw CommandException.usage("--time-limit needs --to; for the JSON nothing is solved.");
            }
            return files.forEach(this::export);
        }
        ModelFormat format = format(tool);
        if (files.files.size() > 1 || onlyJson) {
            throw CommandException.usage("--to takes one file, and no --json.");
        }
        return exportLoop(files.files.get(0), format);
    }

    private static ModelFormat format(String keyword) {
        return Stream.of(ModelFormat.values())
                .filter(format -> format.keyword().equalsIgnoreCase(keyword))
                .findFirst()
                .orElseThrow(() -> CommandException.usage("--to takes "
                        + Wording.list(
                                Stream.of(ModelFormat.values())
                                        .map(ModelFormat::keyword)
                                        .toList(),
                                "or")
                        + ", but got '" + keyword + "'."));
    }

    private int exportLoop(Path file, ModelFormat format) {
        FileOutcome outcome = new FileSolver(terminal, options).solve(options.request(file), AnalysisDepth.CERTIFICATE);
        new Diagnostics(terminal.err()).print(outcome.validation().problems());
        if (outcome.certified().isEmpty()) {
            return ExitStatus.of(outcome);
        }
        String text;
        try {
            text = format.export(outcome.certified().get());
        } catch (IllegalArgumentException refused) {
            throw CommandException.because("no-export", refused);
        }
        if (out == null) {
            terminal.out().print(text);
        } else {
            SingleFileCommand.writeOut(
                    out, outcome.validation().evaluation(), stream -> stream.write(text.getBytes(UTF_8)));
            terminal.out().line("Wrote " + out + ".");
        }
        return ExitStatus.DONE;
    }

    private int export(String asGiven, Path file) throws IOException {
        Evaluation evaluation;
        try (Progress progress = new Progress(terminal, OptionalDouble.empty())) {
            evaluation = Evaluator.evaluate(options.request(file), progress);
        }
        if (!onlyJson) {
            new Diagnostics(terminal.err()).print(evaluation.problems());
        }
        PlantJson.print(asGiven, evaluation, terminal.out());
        return evaluation.network().isPresent() ? ExitStatus.DONE : ExitStatus.INVALID;
    }
}
