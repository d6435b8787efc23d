package org.cascadelang.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cascadelang.cli.internal.output.Diagnostics;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Severity;
import org.cascadelang.generator.frontend.FileErrors;
import org.cascadelang.lang.frontend.Evaluator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command: finds the subcommand, and turns whatever goes wrong into a message and an exit status. */
@Command(
        name = "cascade",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Cascade.Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Proves a network of coupled linear subsystems passive or stable, designs local controllers where"
                + " it needs them, and generates them as Java or C.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:certified, or done", "1:not certified", "2:invalid input or usage", "3:a fault in Cascade"})
public final class Cascade {
    /** The commands that begin by evaluating a file. */
    private static final Set<String> EVALUATING =
            Set.of("check", "analyze", "generate", "simulate", "report", "compare", "lock", "handoff", "export");

    private final Terminal terminal;
    private final Diagnostics diagnostics;

    private Cascade(Terminal terminal) {
        this.terminal = terminal;
        this.diagnostics = new Diagnostics(terminal.err());
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(Terminal terminal, String... args) {
        if (args.length > 1 && EVALUATING.contains(args[0])) {
            Evaluator.prepare();
        }
        Cascade cascade = new Cascade(terminal);
        try {
            int status = cascade.commandLine(args).execute(args);
            return Math.max(
                    status, terminal.out().failure().map(cascade::report).orElse(ExitStatus.DONE));
        } catch (RuntimeException | Error failure) {
            return cascade.report(failure);
        }
    }

    private Map<String, Supplier<Object>> subcommands() {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("new", () -> new NewCommand(terminal));
        all.put("check", () -> new CheckCommand(terminal));
        all.put("analyze", () -> new AnalyzeCommand(terminal));
        all.put("generate", () -> new GenerateCommand(terminal));
        all.put("simulate", () -> new SimulateCommand(terminal));
        all.put("report", () -> new ReportCommand(terminal));
        all.put("compare", () -> new CompareCommand(terminal));
        all.put("lock", () -> new LockCommand(terminal));
        all.put("handoff", () -> new HandoffCommand(terminal));
        all.put("export", () -> new ExportCommand(terminal));
        all.put("format", () -> new FormatCommand(terminal));
        all.put("lsp", () -> new LspCommand(terminal));
        all.put("completion", () -> new CompletionCommand(terminal, () -> commandLine()));
        all.put("help", CommandLine.HelpCommand::new);
        return all;
    }

    private CommandLine commandLine(String... args) {
        Map<String, Supplier<Object>> subcommands = subcommands();
        if (args.length > 0 && !args[0].equals("help") && subcommands.containsKey(args[0])) {
            // Reading the annotations of the other commands would only delay the start.
            subcommands.keySet().retainAll(List.of(args[0]));
        }
        CommandLine root = new CommandLine(this);
        subcommands.forEach((name, command) -> root.addSubcommand(name, command.get()));
        return root.setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out().stream(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err().stream(), true, UTF_8))
                .setColorScheme(Help.defaultColorScheme(terminal.out().isColoured() ? Help.Ansi.ON : Help.Ansi.OFF))
                .setParameterExceptionHandler((failure, given) -> reportUsage(failure, given.length == 0))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
    }

    private int reportUsage(ParameterException failure, boolean withoutArguments) {
        CommandLine command = failure.getCommandLine();
        if (withoutArguments) {
            command.usage(command.getErr(), command.getColorScheme());
            return ExitStatus.INVALID;
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof UnmatchedArgumentException unmatched) {
            message = describe(unmatched);
        }
        diagnostics.print(Severity.ERROR, "usage", message);
        terminal.err().line("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        return ExitStatus.INVALID;
    }

    private static String describe(UnmatchedArgumentException failure) {
        String word = failure.getUnmatched().stream().findFirst().orElse("");
        boolean isCommand =
                !failure.isUnknownOption() && failure.getCommandLine().getParent() == null;
        if (!isCommand && !failure.isUnknownOption()) {
            return "'" + word + "' is one argument too many.";
        }
        List<String> suggestions = word.endsWith(".cascade") ? List.of("check " + word) : failure.getSuggestions();
        return "There is no " + (isCommand ? "command" : "option") + " '" + word + "'."
                + (suggestions.isEmpty() ? "" : " Did you mean `" + suggestions.get(0) + "`?");
    }

    private int report(Throwable failure) {
        if (failure instanceof CommandException refusal) {
            diagnostics.print(Severity.ERROR, refusal.code(), String.valueOf(refusal.getMessage()));
            return refusal.status();
        }
        // Commands explain their own files' failures, so this one is that of standard output.
        if ((failure instanceof UncheckedIOException ? failure.getCause() : failure) instanceof IOException output) {
            if (!Output.isReaderGone(output)) {
                diagnostics.print(
                        Severity.ERROR, "cannot-write", "cannot write the output: " + FileErrors.reason(output));
            }
            return ExitStatus.INVALID;
        }
        return InternalErrors.report(failure, terminal);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            return new String[] {"cascade " + BundledText.text("version.txt").strip()};
        }
    }
}
