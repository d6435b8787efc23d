package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.output.ResultText;
import org.cascadelang.cli.internal.output.TerminalText;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.generator.Changes;
import org.cascadelang.generator.CodeOptions;
import org.cascadelang.generator.Controllers;
import org.cascadelang.generator.SourceConflictException;
import org.cascadelang.generator.Target;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Check, then write the controllers as Java or C. Without a certificate, no file changes.")
final class GenerateCommand extends SingleFileCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The source root for Java, or the folder for C (default: src-gen).")
    Path out = Path.of("src-gen");

    @Option(
            names = "--package",
            paramLabel = "P",
            description = "The Java package, or the prefix in C (default: from the network's name).")
    @Nullable
    String packageName;

    @Option(names = "--target", paramLabel = "java|c", description = "The language (default: java).")
    String target = Target.JAVA.keyword();

    @Option(names = "--float", description = "Compute in single precision, in C. The rounded gains are checked again.")
    boolean singlePrecision;

    @Option(names = "--self-test", description = "Add a program that compares the code with recorded outputs.")
    boolean selfTest;

    @Option(names = "--replace", description = "Replace the controllers of another file whose network has this name.")
    boolean replace;

    @Option(names = "--all", description = "List every subsystem, gain and class, however many there are.")
    boolean all;

    GenerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        CodeOptions code = codeOptions();
        FileOutcome outcome = solve(request(), AnalysisDepth.PERIOD);
        new ResultText(terminal).print(outcome, all);
        if (outcome.certified().isPresent()) {
            print(write(outcome, outcome.certified().get(), code));
        } else {
            terminal.out().line("Nothing was generated.");
        }
        return ExitStatus.of(outcome);
    }

    private CodeOptions codeOptions() {
        try {
            return new CodeOptions(Target.of(target), Optional.ofNullable(packageName), singlePrecision, selfTest);
        } catch (IllegalArgumentException invalid) {
            throw CommandException.because("usage", invalid);
        }
    }

    private Changes write(FileOutcome outcome, Result result, CodeOptions code) {
        try {
            PeriodLimit limit = outcome.study().period().orElse(new PeriodLimit(PeriodLimit.Kind.UNKNOWN, 0));
            Controllers controllers = code.singlePrecision()
                    ? inTime("checking the rounded gains", monitor -> Controllers.generate(result, code, monitor))
                    : Controllers.generate(result, code, limit, Monitor.NONE);
            return controllers.writeTo(out, file, replace);
        } catch (IllegalArgumentException refused) {
            throw CommandException.because("cannot-generate", refused);
        } catch (SourceConflictException conflict) {
            throw new CommandException("other-source", conflict.getMessage() + " To replace them, add --replace.");
        } catch (IOException failure) {
            throw CommandException.because("cannot-write", failure);
        }
    }

    private void print(Changes changes) {
        terminal.out()
                .line((changes.target() == Target.JAVA ? "\nClasses in " : "\nFiles in ") + changes.folder() + ":");
        print("added    ", changes.added(), all);
        // These are what must be deployed again, so none is left out.
        print("changed  ", changes.changed(), true);
        print("removed  ", changes.removed(), true);
        print("unchanged", changes.unchanged(), all);
    }

    private void print(String label, List<String> classes, boolean inFull) {
        if (!classes.isEmpty()) {
            terminal.out()
                    .line("  " + label + "  " + (inFull ? String.join(", ", classes) : TerminalText.some(classes)));
        }
    }
}
