package org.cascadelang.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.output.ResultText;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Result;
import org.cascadelang.generator.frontend.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write one self-contained HTML page on the design, or on why there is none.")
final class ReportCommand extends SingleFileCommand {
    @Option(names = "--out", paramLabel = "F.html", required = true, description = "The page to write.")
    Path out = Path.of("");

    @Mixin
    PlantChoice choice = new PlantChoice();

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        FileOutcome outcome = new FileSolver(terminal, options, choice).solve(request(), AnalysisDepth.CERTIFICATE);
        new ResultText(terminal).printVerdict(outcome);
        outcome.validation().result().map(this::page).ifPresent(page -> {
            writeOut(out, outcome.validation().evaluation(), stream -> stream.write(page.getBytes(UTF_8)));
            terminal.out().line("Wrote " + out + ".");
        });
        return ExitStatus.of(outcome);
    }

    private String page(Result result) {
        return inTime("drawing the report", monitor -> Report.html(result, monitor));
    }
}
