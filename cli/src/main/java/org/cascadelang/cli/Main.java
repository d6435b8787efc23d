package org.cascadelang.cli;

import java.util.Locale;
import org.cascadelang.cli.internal.command.Cascade;
import org.cascadelang.cli.internal.terminal.Terminal;

/** Starts the {@code cascade} command. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.exit(Cascade.run(Terminal.system(), args));
    }
}
