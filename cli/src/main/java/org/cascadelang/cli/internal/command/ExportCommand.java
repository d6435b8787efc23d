package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.cascadelang.cli.internal.output.Diagnostics;
import org.cascadelang.cli.internal.output.PlantJson;
import org.cascadelang.cli.internal.terminal.Progress;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print the evaluated plant as one line of JSON, without solving.")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    SourceFiles files = new SourceFiles();

    @Mixin
    SourceOptions options = new SourceOptions();

    @Option(names = "--json", description = "Give diagnostics only in the JSON, and not on standard error too.")
    boolean onlyJson;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        return files.forEach(this::export);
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
