package org.cascadelang.cli.internal.command;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.cascadelang.cli.internal.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for Bash and Zsh: source <(cascade completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Supplier<CommandLine> allCommands;

    CompletionCommand(Terminal terminal, Supplier<CommandLine> allCommands) {
        this.terminal = terminal;
        this.allCommands = allCommands;
    }

    @Override
    public Integer call() {
        terminal.out().print(AutoComplete.bash("cascade", allCommands.get()).replace("\r\n", "\n"));
        return ExitStatus.DONE;
    }
}
