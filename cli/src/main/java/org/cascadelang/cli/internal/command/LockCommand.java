package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.output.ResultText;
import org.cascadelang.cli.internal.output.TerminalText;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.generator.frontend.GuardedFile;
import org.cascadelang.lang.frontend.deploy.LockChanges;
import org.cascadelang.lang.frontend.deploy.LockRevision;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Pin the gains in FILE.lock. Every command and editor then keeps them bit for bit.",
        customSynopsis = "cascade lock FILE [--update [SUBSYSTEM...]] [--set NAME=VALUE]... [--time-limit SECONDS]")
final class LockCommand extends SingleFileCommand {
    @Option(
            names = "--update",
            arity = "0..*",
            paramLabel = "SUBSYSTEM",
            description = "Design these subsystems' gains anew, or without names, all.")
    @Nullable
    List<String> update;

    LockCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        LockRevision old = LockRevision.of(file);
        Path path = old.path();
        FileOutcome outcome = solve(releasing(old.isUsable()), AnalysisDepth.PERIOD);
        outcome.validation().evaluation().network().ifPresent(this::requireKnownSubsystems);
        new ResultText(terminal).print(outcome, false);
        if (outcome.certified().isEmpty()) {
            terminal.out().line(Files.exists(path) ? path + " is left as it was." : "Nothing was locked.");
            return ExitStatus.of(outcome);
        }
        Result result = outcome.certified().get();
        try {
            GuardedFile.replace(path, old.content(), old.text(result));
        } catch (IOException failure) {
            throw CommandException.cannotWrite(path, failure);
        }
        print(path, old.changes(result));
        return ExitStatus.DONE;
    }

    /** A lock that cannot be read is never ignored: the evaluation reports it, and so it is not overwritten. */
    private EvaluationRequest releasing(boolean lockIsReadable) {
        if (update == null || !lockIsReadable) {
            return request();
        }
        return update.isEmpty() ? request().ignoringLock() : request().releasing(Set.copyOf(update));
    }

    private void requireKnownSubsystems(Network network) {
        List<String> names = network.subsystems().stream().map(Subsystem::name).toList();
        Set<String> known = Set.copyOf(names);
        String unknown = update == null
                ? ""
                : update.stream().filter(name -> !known.contains(name)).collect(Collectors.joining(", "));
        if (!unknown.isEmpty()) {
            throw CommandException.usage(
                    "--update names " + unknown + ", but the subsystems are " + TerminalText.some(names) + ".");
        }
    }

    private void print(Path path, LockChanges changes) {
        terminal.out().line("\nPinned in " + path + ":");
        print("added    ", changes.added());
        print("changed  ", changes.changed());
        print("removed  ", changes.removed());
        print("unchanged", changes.unchanged());
    }

    private void print(String label, List<String> subsystems) {
        if (!subsystems.isEmpty()) {
            terminal.out().line("  " + label + "  " + TerminalText.some(subsystems));
        }
    }
}
