package org.cascadelang.cli.internal;

import java.io.InputStream;
import java.io.OutputStream;
import org.cascadelang.cli.internal.command.Cascade;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Terminal;

/** Runs the everyday commands in the working folder, so that the start script can archive the classes they load. */
public final class Rehearsal {
    private static final String FILE = "rehearsal.cascade";

    private Rehearsal() {}

    public static void main(String[] args) {
        Output nowhere = new Output(OutputStream.nullOutputStream(), false);
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
        Cascade.run(terminal, "new", FILE);
        Cascade.run(terminal, "check", FILE, "--json");
        Cascade.run(terminal, "lock", FILE);
        Cascade.run(terminal, "generate", FILE);
        Cascade.run(terminal, "export", FILE);
        Cascade.run(terminal, "--help");
    }
}
