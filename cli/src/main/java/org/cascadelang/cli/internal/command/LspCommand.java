package org.cascadelang.cli.internal.command;

import java.util.concurrent.Callable;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.lang.ide.frontend.EditorServices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
    private final Terminal terminal;

    /** Editors' clients pass this, and it is the only transport there is. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    LspCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return EditorServices.serve(terminal.in(), terminal.out().stream());
    }
}
