package org.cascadelang.cli.internal.command;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.cascadelang.cli.internal.output.Diagnostics;
import org.cascadelang.cli.internal.output.FigureText;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.generator.frontend.Comparison;
import org.cascadelang.generator.frontend.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Put two designs of one plant side by side.")
final class CompareCommand extends SingleFileCommand {
    @Parameters(index = "1", paramLabel = "OTHER", description = "The file with the other design.")
    Path other = Path.of("");

    @Option(names = "--out", paramLabel = "F.html", description = "Also write a page with both responses.")
    @Nullable
    Path out;

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        FileOutcome first = solved(file);
        FileOutcome second = solved(other);
        int status = Math.max(ExitStatus.of(first), ExitStatus.of(second));
        if (status != ExitStatus.INVALID) {
            compare(first, second);
        }
        return status;
    }

    private FileOutcome solved(Path source) {
        FileOutcome outcome = solve(options.request(source), AnalysisDepth.CERTIFICATE);
        new Diagnostics(terminal.err())
                .print(outcome.validation().problems().stream()
                        .filter(problem -> problem.severity() != Severity.INFO)
                        .toList());
        return outcome;
    }

    private void compare(FileOutcome first, FileOutcome second) {
        if (first.validation().result().isEmpty()
                || second.validation().result().isEmpty()) {
            return;
        }
        Result ours = first.validation().result().get();
        Result theirs = second.validation().result().get();
        Comparison.mismatch(ours.network(), theirs.network()).ifPresent(why -> {
            throw new CommandException("other-plant", "The two files do not describe one plant: " + why + ".");
        });
        Comparison comparison = inTime(
                "comparing",
                monitor -> new Comparison(
                        Comparison.Contender.of(name(file), ours, monitor),
                        Comparison.Contender.of(name(other), theirs, monitor)));
        comparison
                .caveat()
                .ifPresent(caveat -> new Diagnostics(terminal.err()).print(Severity.WARNING, "other-plant", caveat));
        FigureText.print(terminal.out(), comparison.table());
        if (out != null) {
            String page = inTime("drawing the report", monitor -> Report.html(comparison, monitor));
            requireNoInput(out, first.validation().evaluation());
            writeOut(
                    out,
                    second.validation().evaluation(),
                    stream -> stream.write(page.getBytes(StandardCharsets.UTF_8)));
            terminal.out().line("Wrote " + out + ".");
        }
    }

    /** The folders are left out, unless only they tell the files apart. */
    private String name(Path source) {
        return String.valueOf(Objects.equals(file.getFileName(), other.getFileName()) ? source : source.getFileName());
    }
}
