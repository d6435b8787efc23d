package org.cascadelang.cli.internal.terminal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;

/**
 * The streams of the process.
 *
 * @param showsProgress whether someone watches standard error
 */
public record Terminal(InputStream in, Output out, Output err, boolean showsProgress) {
    /** Java cannot tell whether standard error is a terminal, so the start script lists the descriptors that are. */
    private static final String TERMINALS = "cascade.terminals";

    public static Terminal system() {
        String terminals = System.getProperty(TERMINALS);
        boolean dumb = "dumb".equals(System.getenv("TERM"));
        boolean colours = terminals != null
                && !dumb
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        return new Terminal(
                System.in,
                new Output(new FileOutputStream(FileDescriptor.out), colours && terminals.contains("1")),
                new Output(new FileOutputStream(FileDescriptor.err), colours && terminals.contains("2")),
                !dumb && (terminals == null ? hasConsole() : terminals.contains("2")));
    }

    private static boolean hasConsole() {
        // Java 22 to 24 have a console even where the output is redirected.
        int release = Runtime.version().feature();
        Console console = release >= 22 && release <= 24 ? null : System.console();
        return console != null;
    }
}
