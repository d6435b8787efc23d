package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.output.ResultJson;
import org.cascadelang.cli.internal.output.ResultText;
import org.cascadelang.cli.internal.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Verify the network or design its controllers, and print the steps, gains and verdict.")
class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;
    private boolean printedOne;

    @Mixin
    SourceFiles files = new SourceFiles();

    @Mixin
    SolveOptions options = new SolveOptions();

    @Mixin
    PlantChoice choice = new PlantChoice();

    @Option(names = "--json", description = "Print one line of JSON for each file, with the exact numbers.")
    boolean json;

    @Option(names = "--all", description = "List every subsystem and gain, however many there are.")
    boolean all;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    AnalysisDepth depth() {
        return AnalysisDepth.PERIOD;
    }

    @Override
    public Integer call() throws IOException {
        return files.forEach(this::check);
    }

    private int check(String asGiven, Path file) throws IOException {
        FileOutcome outcome = new FileSolver(terminal, options, choice).solve(asGiven, options.request(file), depth());
        if (json) {
            ResultJson.print(outcome, depth() == AnalysisDepth.INDICES, terminal.out());
        } else {
            terminal.out().print(printedOne ? "\n" : "");
            new ResultText(terminal).print(outcome, all);
            printedOne = true;
        }
        return ExitStatus.of(outcome);
    }
}
