package org.cascadelang.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cascadelang.cli.internal.command.Cascade;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Terminal;

/** Runs the everyday commands in the working folder, so that the start script can archive the classes they load. */
public final class ClassArchiveRun {
    private static final String FILE = "rehearsal.cascade";

    /** The starter has equations and single states; matrices and larger blocks load other classes. */
    private static final String MATRICES = """
            cascade Matrices
            subsystem a { A = [1 2; 3 -4]  Bv = [1; 0]  Bw = [1; 0]  Bu = [1; 1]  C = [1 0] }
            subsystem b { A = -3  Bv = 1  Bw = 1  Bu = 1  C = 1 }
            coupling b <- a = [0.5 0]
            """;

    private ClassArchiveRun() {}

    public static void main(String[] args) throws IOException {
        Output nowhere = new Output(OutputStream.nullOutputStream(), false);
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
        Cascade.run(terminal, "new", FILE);
        Cascade.run(terminal, "check", FILE, "--json");
        Cascade.run(
                terminal,
                "check",
                Files.writeString(Path.of("matrices.cascade"), MATRICES).toString());
        Cascade.run(terminal, "lock", FILE);
        Cascade.run(terminal, "generate", FILE);
        Cascade.run(terminal, "export", FILE);
        Cascade.run(terminal, "--help");
    }
}
