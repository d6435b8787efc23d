package org.cascadelang.cli;

import java.util.Locale;
import org.cascadelang.cli.internal.command.Cascade;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.generator.frontend.StagedFile;

/** Starts the {@code cascade} command. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        // No option takes a date, and looking for their converters would slow each start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // Standard output carries JSON and the editor's protocol, so no library may print there.
        System.setOut(System.err);
        // Ctrl-C must leave no temporary file behind.
        Runtime.getRuntime().addShutdownHook(new Thread(StagedFile::discardAll));
        System.exit(Cascade.run(Terminal.system(), args));
    }
}
